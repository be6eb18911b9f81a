import type { FontFaceRule } from '../../fonts/types.js';
import { convert, type Grammar, several, type Term, url } from '../grammar/combine.js';
import { type Context, NEUTRAL } from '../grammar/context.js';
import { absoluteWeight, familyName, fontStretch } from '../properties/font.js';
import { parseDescriptors } from '../syntax/declaration.js';
import type { Span } from '../syntax/statements.js';
import { functionName, keywordOf, splitAt, type Tokens } from '../syntax/tokens.js';

function source([first, ...hints]: Tokens, context: Context): FontFaceRule['sources'] {
  const local = first && functionName(first) === 'local' ? familyName(first.children, context) : undefined;
  if (local !== undefined) return [{ local }];
  const address = url(first, context);
  const format = hints.find((hint) => functionName(hint) === 'format')?.children[0]?.text.toLowerCase();
  if (!address) return [];
  return [format === undefined ? { url: address } : { url: address, format }];
}

const sources: Grammar<FontFaceRule['sources']> = (tokens, context) => {
  const list = splitAt(tokens, ',').flatMap((part) => source(part, context));
  return list.length > 0 ? list : undefined;
};

function span(term: Term<number>): Grammar<readonly [number, number]> {
  return convert(several(term, 2), (ends) => [Math.min(...ends), Math.max(...ends)] as const);
}

/** A range is tokenised as numbers and names, so it is read from its source. */
const unicodeRanges: Grammar<FontFaceRule['unicodeRanges']> = (tokens) => {
  const ranges = splitAt(tokens, ',').map((part) => {
    const [, first, last] =
      /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i.exec(part.map((token) => token.source).join('')) ?? [];
    if (!first) return undefined;
    return [
      Number.parseInt(first.replaceAll('?', '0'), 16),
      Number.parseInt(last ?? first.replaceAll('?', 'f'), 16),
    ] as const;
  });
  return ranges.every((range) => range !== undefined) ? ranges : undefined;
};

export function parseFontFace(block: Span, baseUrl: string): FontFaceRule | undefined {
  const declarations = parseDescriptors(block);
  const read = <Value>(descriptor: string, grammar: Grammar<Value>) =>
    declarations
      .map(({ name, value }) => (name === descriptor ? grammar(value, { ...NEUTRAL, baseUrl }) : undefined))
      .findLast((value) => value !== undefined);
  const family = read('font-family', familyName);
  const list = read('src', sources);
  if (family === undefined || !list) return undefined;
  return {
    family,
    sources: list,
    weight: read('font-weight', span(absoluteWeight)),
    stretch: read('font-stretch', span(fontStretch)),
    italic: read('font-style', ([style]) => /^(italic|oblique)$/.test(keywordOf(style))) ?? false,
    unicodeRanges: read('unicode-range', unicodeRanges) ?? [],
  };
}
