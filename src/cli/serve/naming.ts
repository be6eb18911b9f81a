// Clients name options as their own language does, and must read the same names in messages.
import { OPTIONS } from '../../api/option-table.js';
import { asInLibrary, type Spelling } from '../../api/options.js';
import type { Warning } from '../../base/diagnostics.js';
import { asFlag } from '../flags.js';

export const NAMINGS = {
  camelCase: asInLibrary,
  snake_case: (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
} as const satisfies Record<string, Spelling>;

const SPECS = Object.entries(OPTIONS);

/** Under the library's names. An unknown name stays as it is, for the message that refuses it. */
export function toLibraryNames(options: object, spell: Spelling): Record<string, unknown> {
  const nameOf = (key: string) => SPECS.find((entry) => spell(...entry) === key)?.[0] ?? key;
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [nameOf(key), value]));
}

/** Hints are written for the command line, which a client's user never sees. */
export function withoutFlags<Note extends Pick<Warning, 'hint'>>(note: Note, spell: Spelling): Note {
  const hint = note.hint?.replace(/ with -o\b( or --out-dir)?/, '').replace(/--[a-z-]+/g, (flag) => {
    const entry = SPECS.find((each) => asFlag(...each) === flag);
    return entry ? `\`${spell(...entry)}\`` : flag;
  });
  return { ...note, hint };
}
