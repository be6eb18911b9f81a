import type { ComputedStyle } from '../computed.js';
import {
  anyFunction,
  commaList,
  convert,
  either,
  type Grammar,
  identifier,
  keyword,
  mapped,
  several,
  single,
  string,
  type Term,
  undrawn,
} from '../grammar/combine.js';
import { integer, lengthPercentage, nonNegative, number } from '../grammar/numbers.js';
import { keywordOf, parseTokens, splitAt, type Tokens } from '../syntax/tokens.js';
import type { Alignment, GridLine, GridTemplate, GridTrack, Length, SizeValue, TrackBreadth } from '../values.js';
import { sizeValue } from './box.js';
import { anyOrder, bothOrEach, oneOf, own, type Shorthand, type Shorthands, slashed, withKeywords } from './define.js';

/** `left` and `right` wait for the direction. */
export type PhysicalAlignment = Alignment | 'left' | 'right';

const alignmentKeyword: Term<PhysicalAlignment> = either(
  keyword('normal', 'stretch', 'start', 'end', 'flex-start', 'flex-end', 'center', 'baseline'),
  mapped({ 'self-start': 'start', 'self-end': 'end', legacy: 'normal' }),
);
const distribution = keyword('space-between', 'space-around', 'space-evenly');
const horizontal = keyword('left', 'right');
const auto = keyword('auto');

function alignment<Value>(term: Term<Value>): Grammar<Value> {
  return (tokens, context) => {
    const isQualified = tokens.length === 2 && /^(safe|unsafe|first|last|legacy)$/.test(keywordOf(tokens[0]));
    return single(term)(isQualified ? tokens.slice(1) : tokens, context);
  };
}

const gap = own<Length>(0, single(either(mapped({ normal: 0 }), nonNegative(lengthPercentage))));

const isGrid = ({ display }: ComputedStyle) => display === 'grid' || display === 'inline-grid';
const AUTO_TRACK: GridTrack = { min: 'auto', max: 'auto' };
const MAX_TRACKS = 1000;

const breadth: Term<TrackBreadth> = either(
  keyword('auto', 'min-content', 'max-content'),
  (token) =>
    token?.type === 'dimension' && token.name === 'fr' && token.number >= 0 ? { fr: token.number } : undefined,
  nonNegative(lengthPercentage),
);

const isFlexible = (size: TrackBreadth) => typeof size === 'object' && 'fr' in size;

const track: Term<GridTrack> = either(
  convert(breadth, (size): GridTrack => ({ min: isFlexible(size) ? 'auto' : size, max: size })),
  convert(anyFunction('minmax'), ({ children }, context) => {
    const [min, max, extra] = commaList(single(breadth))(children, context) ?? [];
    return min === undefined || max === undefined || extra !== undefined || isFlexible(min) ? undefined : { min, max };
  }),
  undrawn(anyFunction('fit-content'), AUTO_TRACK, isGrid),
);

const withoutLineNames = (tokens: Tokens) => tokens.filter((token) => token.type !== '[');

const repeatedTracks: Term<GridTemplate> = convert(anyFunction('repeat'), ({ children }, context) => {
  const [count = [], list = [], extra] = splitAt(children, ',');
  const tracks = several(track)(withoutLineNames(list), context);
  const times = single(either(keyword('auto-fill', 'auto-fit'), integer))(count, context);
  if (!tracks || extra || times === undefined) return undefined;
  if (typeof times === 'string') return [{ autoRepeat: tracks, fit: times === 'auto-fit' }];
  const length = Math.min(times * tracks.length, MAX_TRACKS);
  return times < 1 ? undefined : Array.from({ length }, (_, index) => tracks[index % tracks.length] as GridTrack);
});

const trackList: Grammar<GridTemplate> = (tokens, context) => {
  if (keywordOf(tokens[0]) === 'subgrid') return undrawn(identifier, [], isGrid)(tokens[0], context);
  const parts = several(either(track, repeatedTracks))(withoutLineNames(tokens), context);
  return parts?.flat().slice(0, MAX_TRACKS);
};

const template = own<GridTemplate>([], either(single(mapped({ none: [] })), trackList));

const autoTrack = own<GridTrack>(AUTO_TRACK, either(single(track), undrawn(several(track), AUTO_TRACK, isGrid)));

const numberedLine: Grammar<GridLine> = (tokens, context) => {
  const counts = tokens.filter((token) => keywordOf(token) !== 'span');
  const count = single(integer)(counts, context);
  if (!count || tokens.length > 2) return undefined;
  if (tokens.length === 1) return { line: Math.max(-MAX_TRACKS, Math.min(count, MAX_TRACKS)) };
  return count > 0 ? { span: Math.min(count, MAX_TRACKS) } : undefined;
};

const namedLine = convert(several(either(identifier, integer), 3), (parts) =>
  parts.find((part) => typeof part === 'string' && part !== 'span'),
);

const gridLine = own<GridLine>('auto', either(single(auto), numberedLine, undrawn(namedLine, 'auto')));

const autoFlow: Grammar<'row' | 'column'> = convert(
  several(either(keyword('row', 'column'), undrawn(keyword('dense'), 'row', isGrid)), 2),
  (words) => (words.includes('column') ? 'column' : 'row'),
);

export const FLEX_GRID_LONGHANDS = {
  'flex-direction': oneOf('row', 'row-reverse', 'column', 'column-reverse'),
  '-webkit-box-orient': oneOf('horizontal', 'vertical', 'inline-axis', 'block-axis'),
  'flex-wrap': oneOf('nowrap', 'wrap', 'wrap-reverse'),
  'flex-grow': own(0, single(nonNegative(number))),
  'flex-shrink': own(1, single(nonNegative(number))),
  'flex-basis': own<SizeValue>('auto', single(either(mapped({ content: 'max-content' }), sizeValue))),
  order: own(0, single(integer)),
  'justify-content': own('normal', alignment(either(alignmentKeyword, distribution, horizontal))),
  'justify-items': own('normal', alignment(either(alignmentKeyword, horizontal))),
  'justify-self': own('auto', alignment(either(auto, alignmentKeyword, horizontal))),
  'align-content': own('normal', alignment(either(alignmentKeyword, distribution))),
  'align-items': own('normal', alignment(alignmentKeyword)),
  'align-self': own('auto', alignment(either(auto, alignmentKeyword))),
  'row-gap': gap,
  'column-gap': gap,
  'grid-template-columns': template,
  'grid-template-rows': template,
  'grid-template-areas': own('none', either(single(keyword('none')), undrawn(several(string), 'none', isGrid))),
  'grid-auto-columns': autoTrack,
  'grid-auto-rows': autoTrack,
  'grid-auto-flow': own('row', autoFlow),
  'grid-column-start': gridLine,
  'grid-column-end': gridLine,
  'grid-row-start': gridLine,
  'grid-row-end': gridLine,
};

const flexParts = anyOrder(['flex-grow', 'flex-shrink', 'flex-basis']);
const [ONE, ZERO_PERCENT] = splitAt(parseTokens('1, 0%'), ',');

const gridTemplate: Shorthand = {
  parts: ['grid-template-rows', 'grid-template-columns', 'grid-template-areas'],
  split(tokens) {
    const [rows = [], columns, extra] = splitAt(tokens, '/');
    const areas = rows.filter((token) => token.type === 'string');
    if (areas.length > 0) return [undefined, columns, areas];
    return extra || (!columns && keywordOf(rows[0]) !== 'none') ? undefined : [rows, columns];
  },
};

export const FLEX_GRID_SHORTHANDS: Shorthands = {
  flex: withKeywords(
    {
      parts: flexParts.parts,
      split(tokens, accepts) {
        const values = flexParts.split(tokens, accepts);
        return values && [values[0] ?? ONE, values[1], values[2] ?? ZERO_PERCENT];
      },
    },
    { none: '0 / 0 / auto' },
  ),
  'flex-flow': anyOrder(['flex-direction', 'flex-wrap']),
  gap: bothOrEach('row-gap', 'column-gap'),
  'place-content': bothOrEach('align-content', 'justify-content'),
  'place-items': bothOrEach('align-items', 'justify-items'),
  'place-self': bothOrEach('align-self', 'justify-self'),
  'grid-row': slashed('grid-row-start', 'grid-row-end'),
  'grid-column': slashed('grid-column-start', 'grid-column-end'),
  'grid-area': slashed('grid-row-start', 'grid-column-start', 'grid-row-end', 'grid-column-end'),
  'grid-template': gridTemplate,
  grid: {
    parts: [...gridTemplate.parts, 'grid-auto-rows', 'grid-auto-columns', 'grid-auto-flow'],
    split(tokens, accepts) {
      const axes = splitAt(tokens, '/');
      const flowing = axes.findIndex((axis) => axis.some((token) => keywordOf(token) === 'auto-flow'));
      if (flowing < 0) return gridTemplate.split(tokens, accepts);
      const sizes = axes[flowing]?.filter((token) => !/^(auto-flow|dense)$/.test(keywordOf(token)));
      const autoSizes = sizes?.length ? sizes : undefined;
      if (axes.length !== 2) return undefined;
      if (flowing === 0) return [undefined, axes[1], undefined, autoSizes];
      return [axes[0], undefined, undefined, undefined, autoSizes, parseTokens('column')];
    },
  },
};
