import { TRANSPARENT } from '../../base/color.js';
import type { Values } from '../cascade/values.js';
import type { ComputedStyle, TextDecoration } from '../computed.js';
import { resolveColor } from '../grammar/colors.js';
import { usedFontSize } from '../properties/font-size.js';
import type { BackgroundLayer, Border, Shadow } from '../values.js';

const NONE: readonly never[] = [];

export type LineNames = {
  [Line in `border-${'top' | 'right' | 'bottom' | 'left'}` | 'outline']: readonly [
    `${Line}-width`,
    `${Line}-style`,
    `${Line}-color`,
  ];
}[`border-${'top' | 'right' | 'bottom' | 'left'}` | 'outline'];

export function borderOf(values: Values, [widthName, styleName, colorName]: LineNames): Border {
  const style = values.get(styleName);
  const color = values.get(colorName);
  const declaredWidth = style === 'none' || style === 'hidden' ? 0 : values.get(widthName);
  return {
    // The margin keeps a rounding error in a unit from costing a whole pixel.
    width: declaredWidth === 0 ? 0 : Math.max(1, Math.floor(declaredWidth + 1e-6)),
    declaredWidth,
    style,
    color: resolveColor(color, values.get('color')),
    usesCurrentColor: color === 'currentcolor' && !values.get('display').includes('table'),
  };
}

export function radiiOf(values: Values): ComputedStyle['borderRadius'] {
  const corners = [
    values.get('border-top-left-radius'),
    values.get('border-top-right-radius'),
    values.get('border-bottom-right-radius'),
    values.get('border-bottom-left-radius'),
  ] as const;
  return corners.some(({ x, y }) => x !== 0 && y !== 0) ? corners : undefined;
}

export function shadowsOf(values: Values, name: 'box-shadow' | 'text-shadow'): readonly Shadow[] {
  const shadows = values.get(name);
  if (shadows.length === 0) return NONE;
  return shadows.map((shadow) => ({ ...shadow, color: resolveColor(shadow.color, values.get('color')) }));
}

export function textStrokeOf(values: Values): ComputedStyle['textStroke'] {
  const width = values.get('-webkit-text-stroke-width');
  if (width === 0) return undefined;
  return { width, paint: resolveColor(values.get('-webkit-text-stroke-color'), values.get('color')) };
}

/** A list that is shorter than the images repeats. */
function cycle<Value>(list: readonly Value[], index: number): Value {
  return list[index % list.length] as Value;
}

function layersOf(values: Values): readonly BackgroundLayer[] {
  const images = values.get('background-image');
  if (images.length === 1 && images[0] === 'none') return NONE;
  return images.flatMap((image, index) => {
    const clip = cycle(values.get('background-clip'), index);
    if (image === 'none' || clip === 'text') return [];
    const repeat = cycle(values.get('background-repeat'), index);
    return {
      image,
      position: {
        x: cycle(values.get('background-position-x'), index),
        y: cycle(values.get('background-position-y'), index),
      },
      size: cycle(values.get('background-size'), index),
      repeatX: repeat.x,
      repeatY: repeat.y,
      origin: cycle(values.get('background-origin'), index),
      clip,
    };
  });
}

/** A background clipped to the text is left out, since unclipped it could hide the text. */
export function backgroundOf(values: Values) {
  const clip = cycle(values.get('background-clip'), values.get('background-image').length - 1);
  return {
    color: clip === 'text' ? TRANSPARENT : resolveColor(values.get('background-color'), values.get('color')),
    clip: clip === 'text' ? 'border-box' : clip,
    layers: layersOf(values),
  };
}

export function decorationsOf(values: Values, fromAncestors: readonly TextDecoration[]): readonly TextDecoration[] {
  const lines = values.get('text-decoration-line');
  if (lines.every((line) => line === 'blink')) return fromAncestors;
  const decoration = {
    underline: lines.includes('underline'),
    overline: lines.includes('overline'),
    lineThrough: lines.includes('line-through'),
    style: values.get('text-decoration-style'),
    color: resolveColor(values.get('text-decoration-color'), values.get('color')),
    thickness: values.get('text-decoration-thickness'),
    underlineOffset: values.get('text-underline-offset'),
    under: values.get('text-underline-position').includes('under'),
    skipsInk: values.get('text-decoration-skip-ink') !== 'none',
    fontSize: usedFontSize(values.get('font-size')),
  };
  return [...fromAncestors, decoration];
}
