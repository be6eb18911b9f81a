import { isDelimiter, MAX_NESTING, type Token, type Tokens } from '../syntax/tokens.js';
import { type Declaration, isSubstitution } from './declarations.js';

export type Variables = ReadonlyMap<string, Tokens>;

/** What `@property` declares. A variable that an element lacks has its initial value. */
export type Registrations = ReadonlyMap<string, { readonly inherits: boolean; readonly initial: Tokens | undefined }>;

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
export function computeVariables(
  parent: Variables,
  declarations: readonly Declaration[],
  registrations: Registrations,
): Variables {
  const uninherited =
    registrations.size === 0 ? [] : [...parent.keys()].filter((name) => registrations.get(name)?.inherits === false);
  if (declarations.length === 0 && uninherited.length === 0) return parent;
  const variables = new Map(parent);
  for (const name of uninherited) variables.delete(name);
  const unresolved = new Map<string, Tokens>();
  for (const { name, value } of declarations) {
    const inherited = parent.get(name);
    if (typeof value !== 'string') unresolved.set(name, value);
    else if (value === 'initial') variables.delete(name);
    else if (value === 'inherit' && inherited) variables.set(name, inherited);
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
    const value = substitute(tokens, (inner) => lookUp(inner) ?? registrations.get(inner)?.initial);
    chain.pop();
    unresolved.delete(name);
    if (value && !cyclic.has(name)) variables.set(name, value);
    else variables.delete(name);
    return variables.get(name);
  };
  for (const name of unresolved.keys()) lookUp(name);
  return variables;
}
