import type { Values } from '../cascade/values.js';
import type { Display } from '../computed.js';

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

/** The corrections that Chromium makes after the cascade. Descendants inherit them. Returns the display. */
export function adjust(values: Values, parent: ParentBox | undefined, parentValues: Values): Display {
  const display = adjustDisplay(values, parent);
  const isTable = display === 'table' || display === 'inline-table';
  values.set('display', display);
  if (values.get('position') === 'absolute') values.set('float', 'none');
  if (isTable && values.get('text-align').startsWith('-webkit-')) values.set('text-align', 'start');
  if (/^table-(row|column|.*-group)$/.test(display)) values.set('writing-mode', parentValues.get('writing-mode'));
  adjustOverflow(values, isTable);
  return display;
}
