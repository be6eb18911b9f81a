// Makes a line's content as wide as the line: by justifying it, or by cutting it short.
import type { Glyph } from '../../fonts/types.js';
import type { ComputedStyle } from '../../style/computed.js';
import type { LayoutContext } from '../context.js';
import { sum } from '../units.js';
import { type Leaf, type LineLeaves, textLeaf } from './leaves.js';
import { graphemeEnds } from './opportunities.js';

const EXPANDS = /^[ \u00a0\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]/;

export function justify(line: LineLeaves, available: number): LineLeaves {
  const glyphsOf = (leaf: Leaf): Glyph[] => (leaf.kind === 'text' ? leaf.runs.flatMap((run) => run.glyphs) : []);
  const glyphs = line.leaves.flatMap(glyphsOf);
  if (line.leaves.at(-1)?.kind === 'text') glyphs.pop();
  let gapsLeft = glyphs.filter((glyph) => EXPANDS.test(glyph.text)).length;
  if (gapsLeft === 0 || line.width >= available) return line;

  const extra = (available - line.width) / gapsLeft;
  const widen = (glyph: Glyph): Glyph =>
    EXPANDS.test(glyph.text) && gapsLeft-- > 0 ? { ...glyph, advance: glyph.advance + extra } : glyph;
  const leaves = line.leaves.map((leaf): Leaf => {
    if (leaf.kind !== 'text') return leaf;
    const runs = leaf.runs.map((run) => {
      const widened = run.glyphs.map(widen);
      return { ...run, glyphs: widened, width: sum(widened, (glyph) => glyph.advance) };
    });
    return { ...leaf, runs, width: sum(runs, (run) => run.width) };
  });
  return { leaves, width: available };
}

/** `text-overflow: ellipsis`. The first character or atomic inline always stays. */
export function truncate(
  line: LineLeaves,
  available: number,
  style: ComputedStyle,
  context: LayoutContext,
): LineLeaves {
  const ellipsis = textLeaf('…', style, undefined, style.direction === 'rtl' ? 1 : 0, context);
  const leaves = [...line.leaves];
  let width = line.width + ellipsis.width;
  for (let last = leaves.at(-1); last && width > available; last = leaves.at(-1)) {
    const leaf = last;
    const isFirst = leaves.length === 1;
    if (isFirst && leaf.kind !== 'text') return line;
    leaves.pop();
    width -= leaf.width;
    if (leaf.kind !== 'text') continue;
    const shaped = context.font(leaf.style).shape(leaf.text, leaf.level % 2 === 1);
    const ends = graphemeEnds(leaf.text);
    const end =
      ends.findLast((offset) => width + shaped.widthBefore(offset) <= available) ?? (isFirst ? ends[0] : undefined);
    if (end === undefined) continue;
    const shortened = textLeaf(leaf.text.slice(0, end), leaf.style, leaf.span, leaf.level, context);
    leaves.push(shortened);
    width += shortened.width;
    break;
  }
  return { leaves: [...leaves, ellipsis], width };
}
