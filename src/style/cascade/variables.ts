import { isDelimiter, MAX_NESTING, type Token, type Tokens } from '../syntax/tokens.js';
import { type Declaration, isSubstitution } from './declarations.js';

export type Variables = ReadonlyMap<string, Tokens>;

/** Variables that double each other would otherwise grow exponentially. Past these, a value is invalid. */
const MAX_TOKENS = 10_000;
const MAX_CHAIN = 32;

/** The number of tokens, or Infinity when they nest too deeply. */
function weigh(tokens: Tokens, depth: number): number {
  if (depth > MAX_NESTING) return Infinity;
  return tokens.reduce((sum, token) => sum + 1 + (token.children.length && weigh(token.children, depth + 1)), 0);
}

/** Replaces each `var()`. Undefined if one has neither a value nor a fallback. */
export function substitute(tokens: Tokens, lookUp: (name: string) => Tokens | undefined): Tokens | undefined {
  const result: Token[] = [];
  let weight = 0;
  for (const token of tokens) {
    const replacement = replace(token, lookUp);
    weight += replacement ? weigh(replacement, 0) : Infinity;
    if (!replacement || weight > MAX_TOKENS) return undefined;
    result.push(...replacement);
  }
  return result;
}

function replace(token: Token, lookUp: (name: string) => Tokens | undefined): Tokens | undefined {
  if (isSubstitution(token)) {
    const [name, comma] = token.children;
    const value = name?.type === 'ident' ? lookUp(name.text) : undefined;
    return value ?? (isDelimiter(comma, ',') ? substitute(token.children.slice(2), lookUp) : undefined);
  }
  if (token.children.length === 0) return [token];
  const children = substitute(token.children, lookUp);
  return children && [{ ...token, children }];
}

/** An element's variables, from those that it inherits and those that it declares. */
export function computeVariables(inherited: Variables, declarations: readonly Declaration[]): Variables {
  if (declarations.length === 0) return inherited;
  const variables = new Map(inherited);
  const unresolved = new Map<string, Tokens>();
  for (const { name, value } of declarations) {
    if (typeof value !== 'string') unresolved.set(name, value);
    else if (value === 'initial') variables.delete(name);
  }

  const chain: string[] = [];
  const cyclic = new Set<string>();
  const lookUp = (name: string): Tokens | undefined => {
    const tokens = unresolved.get(name);
    if (!tokens) return variables.get(name);
    if (chain.includes(name)) {
      for (const member of chain.slice(chain.indexOf(name))) cyclic.add(member);
      return undefined;
    }
    if (chain.length >= MAX_CHAIN) return undefined;
    chain.push(name);
    const value = substitute(tokens, lookUp);
    chain.pop();
    unresolved.delete(name);
    if (value && !cyclic.has(name)) variables.set(name, value);
    else variables.delete(name);
    return variables.get(name);
  };
  for (const name of unresolved.keys()) lookUp(name);
  return variables;
}
