import type { Side } from '../../base/geometry.js';
import type { ComputedStyle } from '../computed.js';

type Flow = Pick<ComputedStyle, 'writingMode' | 'direction'>;
type FlowSide = `${'block' | 'inline'}-${'start' | 'end'}`;

const OPPOSITE = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' } as const;

function physicalSide(side: FlowSide, { writingMode, direction }: Flow): Side {
  const isHorizontal = writingMode === 'horizontal-tb';
  const blockStart = isHorizontal ? 'top' : writingMode.endsWith('rl') ? 'right' : 'left';
  const lineLeft = isHorizontal ? 'left' : writingMode === 'sideways-lr' ? 'bottom' : 'top';
  const inlineStart = direction === 'ltr' ? lineLeft : OPPOSITE[lineLeft];
  const start = side.startsWith('block') ? blockStart : inlineStart;
  return side.endsWith('start') ? start : OPPOSITE[start];
}

const names = new Map<string, (flow: Flow) => string>();

for (const side of ['block-start', 'block-end', 'inline-start', 'inline-end'] as const) {
  names.set(`inset-${side}`, (flow) => physicalSide(side, flow));
  for (const pattern of ['margin-*', 'padding-*', 'border-*-width', 'border-*-style', 'border-*-color']) {
    names.set(pattern.replace('*', side), (flow) => pattern.replace('*', physicalSide(side, flow)));
  }
}

for (const axis of ['block', 'inline']) {
  const isAcross = (flow: Flow) => (axis === 'inline') === (flow.writingMode === 'horizontal-tb');
  names.set(`overflow-${axis}`, (flow) => (isAcross(flow) ? 'overflow-x' : 'overflow-y'));
  for (const bound of ['', 'min-', 'max-']) {
    names.set(`${bound}${axis}-size`, (flow) => bound + (isAcross(flow) ? 'width' : 'height'));
  }
}

for (const block of ['start', 'end'] as const) {
  for (const inline of ['start', 'end'] as const) {
    names.set(`border-${block}-${inline}-radius`, (flow) => {
      const sides = [physicalSide(`block-${block}`, flow), physicalSide(`inline-${inline}`, flow)];
      return `border-${(flow.writingMode === 'horizontal-tb' ? sides : sides.reverse()).join('-')}-radius`;
    });
  }
}

/** The physical longhand that each logical one stands for. */
export const LOGICAL_LONGHANDS: ReadonlyMap<string, (flow: Flow) => string> = names;
