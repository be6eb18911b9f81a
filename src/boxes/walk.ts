import type { Box } from './types.js';

export function childBoxes(box: Box): readonly Box[] {
  switch (box.kind) {
    case 'block':
      return (
        box.paragraph?.items.flatMap((item) => ('box' in item && item.box.kind !== 'inline' ? [item.box] : [])) ??
        box.children
      );
    case 'table':
      return [...box.captions, ...box.rows.flatMap((row) => row.cells.map((cell) => cell.box))];
    case 'turned':
      return [box.content];
    case 'replaced':
      return [];
    default:
      return box.children;
  }
}

/** The box's text, in which anything inline that is no text is U+FFFC. */
export function plainText(box: Box): string {
  if (box.kind === 'replaced') return '\ufffc';
  if (box.kind === 'block' && box.paragraph) return box.paragraph.text;
  return childBoxes(box).map(plainText).join('\n');
}
