import { BLACK, TRANSPARENT } from '../../base/color.js';
import { color, lateColor } from '../grammar/colors.js';
import {
  commaList,
  convert,
  either,
  type Grammar,
  keyword,
  mapped,
  noneOr,
  pair,
  several,
  single,
  undrawn,
} from '../grammar/combine.js';
import type { Matters } from '../grammar/context.js';
import { image } from '../grammar/images.js';
import { lengthPercentage, nonNegative } from '../grammar/numbers.js';
import { positionX, positionY, splitPosition } from '../grammar/position.js';
import { shadow } from '../grammar/shadows.js';
import { isDelimiter, parseTokens, splitAt, type Tokens } from '../syntax/tokens.js';
import { type BackgroundLayer, type BackgroundRepeat, percentage } from '../values.js';
import { type Accepts, anyOrder, inherited, own, type Shorthands } from './define.js';

const boxArea = keyword('border-box', 'padding-box', 'content-box');

const backgroundSize: Grammar<BackgroundLayer['size']> = either(
  single(keyword('cover', 'contain')),
  convert(
    several(either(keyword('auto'), nonNegative(lengthPercentage)), 2),
    ([x, y]) => ({ x: x ?? 'auto', y: y ?? 'auto' }) as const,
  ),
);

const backgroundRepeat: Grammar<{ readonly x: BackgroundRepeat; readonly y: BackgroundRepeat }> = either(
  single(mapped({ 'repeat-x': { x: 'repeat', y: 'no-repeat' }, 'repeat-y': { x: 'no-repeat', y: 'repeat' } })),
  pair(keyword('repeat', 'no-repeat', 'space', 'round')),
);

const hasImage: Matters = (style) => style.backgroundLayers.length > 0;

export const BACKGROUND_LONGHANDS = {
  color: inherited(own(BLACK, single(color))),
  'background-color': own(TRANSPARENT, single(lateColor)),
  'background-image': own(['none'], commaList(single(image))),
  'background-position-x': own([percentage(0)], commaList(positionX)),
  'background-position-y': own([percentage(0)], commaList(positionY)),
  'background-size': own([{ x: 'auto', y: 'auto' }], commaList(backgroundSize)),
  'background-repeat': own([{ x: 'repeat', y: 'repeat' }], commaList(backgroundRepeat)),
  'background-attachment': own(
    ['scroll'],
    commaList(single(either(keyword('scroll', 'local'), undrawn(keyword('fixed'), 'scroll', hasImage)))),
  ),
  'background-origin': own(['padding-box'], commaList(single(boxArea))),
  'background-clip': own(['border-box'], commaList(single(either(boxArea, undrawn(keyword('text'), 'text'))))),
  'box-shadow': own([], noneOr(commaList(shadow(true)))),
  'text-shadow': inherited(own([], noneOr(commaList(shadow(false))))),
};

const LAYER_PARTS = ['image', 'position', 'repeat', 'attachment', 'origin', 'clip', 'color'].map(
  (part) => `background-${part}`,
);
const layerParts = anyOrder(LAYER_PARTS, 4);
/** For the size, then each of LAYER_PARTS but the colour. */
const LAYER_DEFAULTS = splitAt(parseTokens('auto, none, 0% 0%, repeat, scroll, padding-box, border-box'), ',');
const COMMA = parseTokens(',');
const MIDDLE = parseTokens('center');

function joinLayers(layers: readonly Tokens[]): Tokens {
  return layers.flatMap((layer, index) => (index === 0 ? layer : [...COMMA, ...layer]));
}

/** The size, then LAYER_PARTS. */
function splitLayer(tokens: Tokens, accepts: Accepts): (Tokens | undefined)[] | undefined {
  const slash = tokens.findIndex((token) => isDelimiter(token, '/'));
  const sizes = slash < 0 ? [] : [2, 1].map((count) => tokens.slice(slash + 1, slash + 1 + count));
  const size = sizes.find((candidate) => accepts('background-size', candidate));
  const values = layerParts.split(size ? tokens.toSpliced(slash, size.length + 1) : tokens, accepts);
  if (!values || tokens.length === 0 || (size && (slash === 0 || values[1]?.at(-1) !== tokens[slash - 1])))
    return undefined;
  // One box is both the origin and the clip.
  return [size, ...values.with(5, values[5] ?? values[4])];
}

export const BACKGROUND_SHORTHANDS: Shorthands = {
  'background-position': {
    parts: ['background-position-x', 'background-position-y'],
    split(tokens) {
      const layers = splitAt(tokens, ',').map(splitPosition);
      if (layers.includes(undefined)) return undefined;
      return [0, 1].map((axis) => joinLayers(layers.map((layer) => (layer?.[axis]?.length ? layer[axis] : MIDDLE))));
    },
  },
  background: {
    parts: ['background-size', ...LAYER_PARTS],
    split(tokens, accepts) {
      const layers = splitAt(tokens, ',').map((layer) => splitLayer(layer, accepts));
      if (layers.includes(undefined) || layers.slice(0, -1).some((layer) => layer?.at(-1))) return undefined;
      const lists = LAYER_DEFAULTS.map((fallback, part) =>
        layers.some((layer) => layer?.[part])
          ? joinLayers(layers.map((layer) => layer?.[part] ?? fallback))
          : undefined,
      );
      return [...lists, layers.at(-1)?.at(-1)];
    },
  },
};
