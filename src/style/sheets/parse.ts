import { BoundedCache } from '../../base/bounded-cache.js';
import { Block } from '../cascade/declarations.js';
import { parseSelectors, type Selector } from '../selectors/parse.js';
import { declarationsIn } from '../syntax/declaration.js';
import { isDeclaration, type Span, type Statement, splitBlock, splitRules } from '../syntax/statements.js';
import { MAX_NESTING, parseTokens, type Tokens } from '../syntax/tokens.js';

export interface StyleRule {
  readonly selectors: readonly Selector[];
  readonly block: Block;
}

/** A style rule as it is written, which most documents never need parsed. */
export interface UnparsedRule {
  readonly selectorText: string;
  readonly hasNestedRules: boolean;
  /** The rule and those nested in it, flat and in order. */
  rules(): readonly Rule[];
}

export interface AtRule {
  readonly name: string;
  readonly prelude: Tokens;
  readonly offset: number;
  readonly block: Span | undefined;
  /** The block as rules, parsed when first asked for. */
  rules(): readonly Rule[];
}

export type Rule = StyleRule | UnparsedRule | AtRule;

/** Chooses the style rules that are worth parsing. */
export type RuleFilter = (rule: UnparsedRule) => boolean;

type Selectors = readonly Selector[];

function lazily(parse: () => readonly Rule[]): () => readonly Rule[] {
  let rules: readonly Rule[] | undefined;
  return () => (rules ??= parse());
}

function contentsOf(block: Span, selectors: Selectors | undefined, depth: number): Rule[] {
  if (depth > MAX_NESTING) return [];
  if (!selectors) return splitRules(block).map((statement) => toRule(statement, undefined, depth));
  if (!/[{@]/.test(block.text)) return [{ selectors, block: new Block(() => declarationsIn(block)) }];
  return splitBlock(block).map((statement) =>
    isDeclaration(statement) ? { selectors, block: new Block(() => [statement]) } : toRule(statement, selectors, depth),
  );
}

function toRule({ text, offset, block }: Statement, outer: Selectors | undefined, depth: number): Rule {
  if (text.startsWith('@')) {
    const [keyword, ...prelude] = parseTokens(text);
    const rules = lazily(() => (block ? contentsOf(block, outer, depth + 1) : []));
    return { name: keyword?.name ?? '', prelude, offset, block, rules };
  }
  const rules = lazily(() => {
    const selectors = parseSelectors(parseTokens(text), outer);
    return selectors && block ? contentsOf(block, selectors, depth + 1) : [];
  });
  return { selectorText: text, hasNestedRules: block?.text.includes('{') === true, rules };
}

/** The style rules among these that `isWanted` lets through, at any depth and whatever their conditions. */
export function styleRulesIn(rules: readonly Rule[], isWanted: RuleFilter): StyleRule[] {
  return rules.flatMap((rule) => {
    if ('selectors' in rule) return rule;
    return 'name' in rule || isWanted(rule) ? styleRulesIn(rule.rules(), isWanted) : [];
  });
}

/** Small, because most generated sheets are seen once. */
const sheets = new BoundedCache<string, readonly Rule[]>(16);

export function parseSheet(text: string): readonly Rule[] {
  return sheets.get(text, () => contentsOf({ text, offset: 0 }, undefined, 0));
}
