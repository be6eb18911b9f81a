import type { Matrix } from '../base/geometry.js';
import type { GlyphRun } from './glyph-run.js';
import type { Stroke, TextItem } from './list.js';
import type { Path } from './path.js';
import { transformPath } from './path-geometry.js';
import { SYNTHETIC_ITALIC_SKEW, syntheticBoldWidth } from './synthesis.js';

/** From font units to px, for a glyph whose origin is at (x, y). */
export function glyphMatrix(run: GlyphRun, x: number, y: number): Matrix {
  const scale = run.size / run.face.unitsPerEm;
  return [scale, 0, run.syntheticItalic ? -SYNTHETIC_ITALIC_SKEW * scale : 0, scale, x, y];
}

/** Calls `visit` with the origin of each glyph. */
export function forEachGlyph({ run, x, y }: TextItem, visit: (id: number, x: number, y: number) => void): void {
  let pen = x;
  for (const glyph of run.glyphs) {
    visit(glyph.id, pen + glyph.dx, y + glyph.dy);
    pen += glyph.advance;
  }
}

/** Text as a shape, which a reader can't select. `textStroke` makes it bold. */
export function textOutline(item: TextItem): Path {
  const outlines: Path[] = [];
  forEachGlyph(item, (id, x, y) =>
    outlines.push(transformPath(item.run.face.outline(id), glyphMatrix(item.run, x, y))),
  );
  return outlines.flat();
}

/** The item's own stroke, or else the one that makes a synthetic bold. */
export function textStroke({ run, fill, stroke }: TextItem): Stroke | undefined {
  return stroke ?? (run.syntheticBold && fill ? { paint: fill, width: syntheticBoldWidth(run.size) } : undefined);
}
