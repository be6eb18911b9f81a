import { BoundedCache } from '../../base/bounded-cache.js';
import { Block } from '../cascade/declarations.js';
import { parseSelectors, type Selector } from '../selectors/parse.js';
import { parseBlock, parseDeclarations, parseRules, type RawRule, tokensIn } from '../syntax/rules.js';
import { MAX_NESTING, parseTokens, type Token, type Tokens } from '../syntax/tokens.js';

export interface StyleRule {
  readonly selectors: readonly Selector[];
  readonly block: Block;
}

export interface AtRule {
  readonly name: string;
  readonly prelude: Tokens;
  readonly block: Token | undefined;
  /** The block as rules, parsed when first asked for. */
  rules(): readonly Rule[];
}

export type Rule = StyleRule | AtRule;

type Selectors = readonly Selector[];

/** Nested rules come out flat, in order. */
function contentsOf(block: Token, selectors: Selectors | undefined, depth: number): Rule[] {
  if (depth > MAX_NESTING) return [];
  if (!selectors) return parseRules(tokensIn(block)).flatMap((rule) => toRules(rule, undefined, depth));
  if (!block.text.includes('{')) return [{ selectors, block: new Block(() => parseDeclarations(tokensIn(block))) }];
  return parseBlock(tokensIn(block)).flatMap((item) =>
    Array.isArray(item) ? { selectors, block: new Block(() => item) } : toRules(item, selectors, depth),
  );
}

function toRules({ atName, prelude, block }: RawRule, outer: Selectors | undefined, depth: number): Rule[] {
  if (atName === undefined) {
    const selectors = parseSelectors(prelude, outer);
    return selectors && block ? contentsOf(block, selectors, depth + 1) : [];
  }
  let parsed: readonly Rule[] | undefined;
  const rules = () => {
    parsed ??= block ? contentsOf(block, outer, depth + 1) : [];
    return parsed;
  };
  return [{ name: atName, prelude, block, rules }];
}

/** Small, because a framework's parsed sheet takes megabytes, and most generated sheets are seen once. */
const sheets = new BoundedCache<string, readonly Rule[]>(16);

export function parseSheet(text: string): readonly Rule[] {
  return sheets.get(text, () => parseRules(parseTokens(text)).flatMap((rule) => toRules(rule, undefined, 0)));
}
