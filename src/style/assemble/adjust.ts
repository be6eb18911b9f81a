import { BLACK } from '../../base/color.js';
import type { Values } from '../cascade/values.js';
import type { Display } from '../computed.js';
import { resolveColor } from '../grammar/colors.js';

/** The nearest ancestor that has a box. */
export interface ParentBox {
  readonly display: Display;
  readonly writingMode: string;
}

const BLOCKIFIED: Partial<Record<Display, Display>> = {
  inline: 'block',
  'inline-block': 'block',
  'inline-flex': 'flex',
  'inline-grid': 'grid',
  'inline-table': 'table',
};

export function isOutOfFlow(values: Values): boolean {
  return values.get('position') === 'absolute' || values.get('float') !== 'none';
}

function adjustDisplay(values: Values, parent: ParentBox | undefined): Display {
  const declared = values.get('display');
  let display: Display;
  if (declared === '-webkit-box' || declared === '-webkit-inline-box') {
    const isVertical = /vertical|block/.test(values.get('-webkit-box-orient'));
    if (declared === '-webkit-box') display = isVertical ? 'flow-root' : 'flex';
    else display = isVertical ? 'inline-block' : 'inline-flex';
  } else display = declared;

  if (display === 'contents') return parent ? display : 'block';
  if (!parent || isOutOfFlow(values) || /flex|grid/.test(parent.display)) {
    return display.startsWith('table-') ? 'block' : (BLOCKIFIED[display] ?? display);
  }
  return display === 'inline' && values.get('writing-mode') !== parent.writingMode ? 'inline-block' : display;
}

function adjustOverflow(values: Values, isTable: boolean): void {
  const names = ['overflow-x', 'overflow-y'] as const;
  const scrolls = (name: (typeof names)[number]) => values.get(name) !== 'visible' && values.get(name) !== 'clip';
  if (!names.some(scrolls)) return;
  if (isTable && !names.every((name) => values.get(name) === 'hidden')) {
    for (const name of names) values.set(name, 'visible');
    return;
  }
  for (const name of names) if (!scrolls(name)) values.set(name, values.get(name) === 'clip' ? 'hidden' : 'auto');
}

/** A background isn't clipped to text. Text that was made transparent to show it takes its first colour instead. */
function adjustTextFill(values: Values): void {
  if (!values.get('background-clip').includes('text')) return;
  const current = values.get('color');
  if (resolveColor(values.get('-webkit-text-fill-color'), current).alpha > 0) return;
  const stops = values
    .get('background-image')
    .flatMap((image) => (image !== 'none' && 'stops' in image ? image.stops : []));
  const colors = [...stops.map(({ color }) => color), resolveColor(values.get('background-color'), current)];
  values.set('-webkit-text-fill-color', colors.find((color) => color && color.alpha > 0) ?? BLACK);
}

/** The corrections that Chromium makes after the cascade. Descendants inherit them. Returns the display. */
export function adjust(values: Values, parent: ParentBox | undefined, parentValues: Values): Display {
  const display = adjustDisplay(values, parent);
  const isTable = display === 'table' || display === 'inline-table';
  values.set('display', display);
  if (values.get('position') === 'absolute') values.set('float', 'none');
  if (isTable && values.get('text-align').startsWith('-webkit-')) values.set('text-align', 'start');
  if (/^table-(row|column|.*-group)$/.test(display)) values.set('writing-mode', parentValues.get('writing-mode'));
  adjustOverflow(values, isTable);
  adjustTextFill(values);
  return display;
}
