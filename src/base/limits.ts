import { TabfigError } from './diagnostics.js';

const MEGABYTE = 1024 * 1024;

/** Far above real use. They turn a runaway input into a quick refusal. Listed in docs/input.md. */
export const LIMITS = {
  inputBytes: 256 * MEGABYTE,
  resourceBytes: 64 * MEGABYTE,
  /** Distinct style sheets, pictures and fonts that one document loads. */
  resources: 20_000,
  elements: 4_000_000,
  rows: 500_000,
  cells: 2_000_000,
  /** Runs of text between spaces and tags. */
  words: 5_000_000,
  /** Elements inside one another. */
  nesting: 256,
  importDepth: 16,
  /** Elements that SVG `<use>` copies, in all. */
  useElements: 500_000,
  picturePixels: 100_000_000,
  pngPixels: 250_000_000,
  pages: 20_000,
} as const;

export type Limit = keyof typeof LIMITS;

const SPLIT_HINT = 'Split the table, or export fewer rows.';

const WORDING: Record<Limit, readonly [subject: string, unit: string, hint: string]> = {
  inputBytes: ['the input', 'MB', SPLIT_HINT],
  resourceBytes: ['the resource', 'MB', 'Use a smaller file.'],
  resources: ['the document', 'style sheets, pictures and fonts', 'Convert a part of it.'],
  elements: ['the document', 'elements', SPLIT_HINT],
  rows: ['the document', 'table rows', SPLIT_HINT],
  cells: ['the document', 'table cells', SPLIT_HINT],
  words: ['the document', 'words', SPLIT_HINT],
  nesting: ['the document', 'levels of nesting', 'Look for a tag that is opened many times and never closed.'],
  importDepth: ['a style sheet', 'levels of @import', 'Link the style sheets directly.'],
  useElements: ['an SVG', 'elements copied by <use>', 'Simplify the SVG, or replace it by a picture.'],
  picturePixels: ['a picture', 'pixels', 'Scale the picture down.'],
  pngPixels: ['the PNG', 'pixels', 'Lower --dpi, or make the box smaller.'],
  pages: ['the figure', 'pages', 'Make the box larger, or split the table.'],
};

/** `subject` names what went over, where the caller knows it better than "the document". */
export function limitExceeded(limit: Limit, subject?: string): TabfigError {
  const [usualSubject, unit, hint] = WORDING[limit];
  const amount = (unit === 'MB' ? LIMITS[limit] / MEGABYTE : LIMITS[limit]).toLocaleString('en-US');
  const message = `${subject ?? usualSubject} is over the limit of ${amount} ${unit}`;
  return new TabfigError('limit-exceeded', message, { hint });
}

export function checkLimit(limit: Limit, amount: number, subject?: string): void {
  if (amount > LIMITS[limit]) throw limitExceeded(limit, subject);
}
