import { isDelimiter, keywordOf, parseTokens, type Token, type Tokens } from './tokens.js';

export interface RawDeclaration {
  /** In lower case, unless it is a custom property. */
  readonly name: string;
  readonly value: Tokens;
  readonly important: boolean;
  readonly offset: number;
}

export interface RawRule {
  /** Undefined for a style rule. */
  readonly atName: string | undefined;
  readonly prelude: Tokens;
  readonly block: Token | undefined;
}

export function tokensIn(block: Token): Tokens {
  return parseTokens(block.text, block.offset);
}

function endOf(tokens: Tokens, start: number, isEnd: (token: Token) => boolean): number {
  let index = start;
  while (index < tokens.length && !isEnd(tokens[index] as Token)) index++;
  return index;
}

const isBlock = (token: Token) => token.type === '{';
const isSemicolon = (token: Token) => isDelimiter(token, ';');
const isBlockOrSemicolon = (token: Token) => isBlock(token) || isSemicolon(token);

function toRule(tokens: Tokens, start: number, end: number): RawRule {
  const atName = tokens[start]?.type === 'at' ? tokens[start].name : undefined;
  const block = tokens[end]?.type === '{' ? tokens[end] : undefined;
  return { atName, prelude: tokens.slice(atName === undefined ? start : start + 1, end), block };
}

/** The rules of a sheet, or of a conditional rule outside any style rule. */
export function parseRules(tokens: Tokens): RawRule[] {
  const rules: RawRule[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const first = tokens[index];
    if (isDelimiter(first, '<!--') || isDelimiter(first, '-->')) continue;
    const end = endOf(tokens, index, first?.type === 'at' ? isBlockOrSemicolon : isBlock);
    rules.push(toRule(tokens, index, end));
    index = end;
  }
  return rules;
}

function toDeclaration(name: Token, value: Tokens): RawDeclaration {
  const important = keywordOf(value.at(-1)) === 'important' && isDelimiter(value.at(-2), '!');
  return {
    name: name.text.startsWith('--') ? name.text : name.name,
    value: important ? value.slice(0, -2) : value,
    important,
    offset: name.offset,
  };
}

/** A style rule's contents in order: runs of declarations, and nested rules. */
export function parseBlock(tokens: Tokens): (RawDeclaration[] | RawRule)[] {
  const items: (RawDeclaration[] | RawRule)[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const first = tokens[index] as Token;
    const isNamed = first.type === 'ident' && isDelimiter(tokens[index + 1], ':');
    const end = endOf(tokens, index, isNamed && first.text.startsWith('--') ? isSemicolon : isBlockOrSemicolon);
    if (first.type === 'at' || tokens[end]?.type === '{') {
      items.push(toRule(tokens, index, end));
    } else if (isNamed) {
      const declaration = toDeclaration(first, tokens.slice(index + 2, end));
      const run = items.at(-1);
      if (Array.isArray(run)) run.push(declaration);
      else items.push([declaration]);
    }
    index = end;
  }
  return items;
}

export function parseDeclarations(tokens: Tokens): RawDeclaration[] {
  return parseBlock(tokens).flatMap((item) => (Array.isArray(item) ? item : []));
}
