import type { ComputedStyle } from '../computed.js';
import {
  anyFunction,
  convert,
  either,
  type Grammar,
  identifier,
  keyword,
  mapped,
  noneOr,
  several,
  single,
  string,
  type Term,
  undrawn,
  url,
} from '../grammar/combine.js';
import { image } from '../grammar/images.js';
import { integer } from '../grammar/numbers.js';
import { keywordOf, soleKeyword, splitAt } from '../syntax/tokens.js';
import type { ContentItem } from '../values.js';
import { isCounterStyle } from './counter-styles.js';
import { anyOrder, inherited, oneOf, own, type Shorthands } from './define.js';

const NO_TEXT: ContentItem = { kind: 'text', text: '' };

const counterStyle: Term<string> = either(
  (token) => (isCounterStyle(keywordOf(token)) ? keywordOf(token) : undefined),
  undrawn(identifier, 'decimal'),
);

const counter: Term<ContentItem> = convert(anyFunction('counter', 'counters'), (token, context) => {
  const [first = [], ...rest] = splitAt(token.children, ',');
  const name = single(identifier)(first, context);
  const separator = token.name === 'counters' ? single(string)(rest.shift() ?? [], context) : undefined;
  const style = rest[0] ? single(counterStyle)(rest[0], context) : 'decimal';
  if (!name || !style || rest.length > 1 || (token.name === 'counters' && separator === undefined)) return undefined;
  return { kind: 'counter', name, style, separator };
});

const contentItem: Term<ContentItem> = either(
  convert(string, (text): ContentItem => ({ kind: 'text', text })),
  convert(url, (address): ContentItem => ({ kind: 'image', url: address })),
  convert(anyFunction('attr'), ({ children: [name] }): ContentItem | undefined =>
    name?.type === 'ident' ? { kind: 'attribute', name: name.name } : undefined,
  ),
  mapped({
    'open-quote': { kind: 'quote', open: true },
    'close-quote': { kind: 'quote', open: false },
    'no-open-quote': NO_TEXT,
    'no-close-quote': NO_TEXT,
  }),
  counter,
  undrawn((token, context) => (token?.type === 'function' ? image(token, context) : undefined), NO_TEXT),
);

/** What follows a slash is for screen readers. */
const content = either(single(keyword('normal', 'none')), (tokens, context) =>
  several(contentItem)(splitAt(tokens, '/')[0] ?? [], context),
);

export type CounterChanges = readonly (readonly [name: string, value: number])[];

function counterChanges(fallback: number): Grammar<CounterChanges> {
  return noneOr(
    convert(several(either(identifier, integer)), (parts) => {
      if (parts.some((part, index) => typeof part === 'number' && typeof parts[index - 1] !== 'string'))
        return undefined;
      return parts.flatMap((part, index) => {
        const next = parts[index + 1];
        return typeof part === 'string' ? [[part, typeof next === 'number' ? next : fallback] as const] : [];
      });
    }),
  );
}

const quotes: Grammar<'auto' | readonly string[]> = either(
  single(keyword('auto')),
  noneOr(convert(several(string), (marks) => (marks.length % 2 === 0 ? marks : undefined))),
);

export const GENERATED_LONGHANDS = {
  content: own('normal', content),
  quotes: inherited(own('auto', quotes)),
  'counter-reset': own([], counterChanges(0)),
  'counter-set': own([], counterChanges(0)),
  'counter-increment': own([], counterChanges(1)),
  'list-style-position': inherited(oneOf('outside', 'inside')),
  'list-style-image': inherited(own('none', single(either(keyword('none'), undrawn(image, 'none'))))),
  'list-style-type': inherited(
    own<ComputedStyle['listStyleType']>(
      'disc',
      single(
        either(
          counterStyle,
          convert(string, (text) => ({ text })),
        ),
      ),
    ),
  ),
};

const listParts = anyOrder(['list-style-position', 'list-style-image', 'list-style-type']);

export const GENERATED_SHORTHANDS: Shorthands = {
  'list-style': {
    parts: listParts.parts,
    split(tokens, accepts) {
      const [position, picture, type] = listParts.split(tokens, accepts) ?? [[]];
      // A `none` that could be either is both.
      return [position, picture, type ?? (picture && soleKeyword(picture) === 'none' ? picture : undefined)];
    },
  },
};
