import type { StyleSheetSource } from '../../load/dom.js';
import type { Block, Declaration } from './declarations.js';

/** Origins and layers as one scale, on which normal declarations win upwards. Layers lie between HINTS and AUTHOR. */
export const LEVELS = { defaults: 0, hints: 1, author: 2 ** 20, inline: 2 ** 20 + 1 } as const;

/** Declarations with their place in the cascade. */
export interface Source {
  readonly block: Block;
  readonly level: number;
  /** Undefined for the default sheet and for attributes. */
  readonly sheet: StyleSheetSource | undefined;
}

export interface Winner {
  readonly declaration: Declaration;
  readonly source: Source;
}

/** Important declarations reverse the levels, except that the `style` attribute still beats the author's sheets. */
function importantStrength({ level }: Source): number {
  return level === LEVELS.inline ? -LEVELS.hints : -level;
}

/** The declaration that wins for each property. Both `sources` and the result run from strongest to weakest. */
export function findWinners(sources: readonly Source[]): Map<string, Winner> {
  const winners = new Map<string, Winner>();
  // After `revert`, only levels below this count.
  const ceilings = new Map<string, number>();
  const visit = (source: Source, important: boolean) => {
    const { declarations } = source.block;
    for (let index = declarations.length - 1; index >= 0; index--) {
      const declaration = declarations[index] as Declaration;
      const { name, value, raw } = declaration;
      if (raw.important !== important || winners.has(name)) continue;
      if (ceilings.size > 0 && source.level >= (ceilings.get(name) ?? Infinity)) continue;
      if (value === 'revert') ceilings.set(name, Math.min(source.level, LEVELS.hints));
      else if (value === 'revert-layer') ceilings.set(name, source.level);
      else winners.set(name, { declaration, source });
    }
  };
  const insistent = sources.filter(({ block }) => block.hasImportant);
  for (const source of insistent.sort((a, b) => importantStrength(b) - importantStrength(a))) visit(source, true);
  for (const source of sources) visit(source, false);
  return winners;
}
