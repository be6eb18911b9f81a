import type { Registrations } from '../cascade/variables.js';
import { parseDescriptors } from '../syntax/declaration.js';
import { soleKeyword } from '../syntax/tokens.js';
import type { Found } from './collect.js';
import type { AtRule } from './parse.js';

/** Reads the `@property` rules. Values aren't checked against their `syntax`. */
export function registrations(atRules: readonly Found<AtRule>[]): Registrations {
  return new Map(
    atRules.flatMap(({ rule: { name, prelude, block } }) => {
      const variable = prelude[0]?.text;
      if (name !== 'property' || !block || !variable?.startsWith('--')) return [];
      const descriptors = new Map(parseDescriptors(block).map(({ name, value }) => [name, value]));
      const inherits = soleKeyword(descriptors.get('inherits') ?? []);
      if (!inherits || !descriptors.has('syntax')) return [];
      return [[variable, { inherits: inherits === 'true', initial: descriptors.get('initial-value') }] as const];
    }),
  );
}
