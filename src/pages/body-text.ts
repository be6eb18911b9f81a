import { type Box, childBoxes, outermostTables } from '../boxes/index.js';

/** So many rows from the middle of a table tell its type size as well as all would. */
const SAMPLE_ROWS = 100;

/** The font size, in px, that most of the text has: in the tables' body cells, if there are any with text. */
export function bodyTextSize(root: Box): number {
  const lengths = new Map<number, number>();
  const count = (box: Box): void => {
    for (const item of (box.kind === 'block' && box.paragraph?.items) || []) {
      const size = item.kind === 'text' ? item.style.font.size : 0;
      if (size > 0) lengths.set(size, (lengths.get(size) ?? 0) + item.end - item.start);
    }
    for (const child of childBoxes(box)) count(child);
  };
  for (const { rows, columns } of outermostTables(root)) {
    const body = rows.filter(
      ({ section, cells }) =>
        section.role === 'body' && (columns.length === 1 || cells[0]?.columnSpan !== columns.length),
    );
    const start = Math.max(0, Math.floor((body.length - SAMPLE_ROWS) / 2));
    for (const { cells } of body.slice(start, start + SAMPLE_ROWS)) for (const { box } of cells) count(box);
  }
  if (lengths.size === 0) count(root);
  return [...lengths].sort((first, second) => second[1] - first[1])[0]?.[0] ?? root.style.font.size;
}
