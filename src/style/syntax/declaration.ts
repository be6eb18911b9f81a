import { isDeclaration, type Span, splitBlock } from './statements.js';
import { isDelimiter, keywordOf, parseTokens, type Tokens } from './tokens.js';

export interface RawDeclaration {
  /** In lower case, unless it is a custom property. */
  readonly name: string;
  readonly value: Tokens;
  readonly important: boolean;
}

export function parseDeclaration(tokens: Tokens): RawDeclaration | undefined {
  const name = tokens[0];
  if (name?.type !== 'ident' || !isDelimiter(tokens[1], ':')) return undefined;
  const important = keywordOf(tokens.at(-1)) === 'important' && isDelimiter(tokens.at(-2), '!');
  return {
    name: name.text.startsWith('--') ? name.text : name.name,
    value: tokens.slice(2, important ? -2 : undefined),
    important,
  };
}

export function declarationsIn(block: Span): Span[] {
  return splitBlock(block).filter(isDeclaration);
}

/** The contents of an at-rule such as `@font-face`. */
export function parseDescriptors(block: Span): RawDeclaration[] {
  return declarationsIn(block).flatMap(({ text }) => parseDeclaration(parseTokens(text)) ?? []);
}
