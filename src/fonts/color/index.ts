// Colour glyphs, as display items.

import { BoundedCache } from '../../base/bounded-cache.js';
import type { Matrix } from '../../base/geometry.js';
import { remember } from '../../base/remember.js';
import type { DisplayItem } from '../../display/list.js';
import { type Path, rectPath } from '../../display/path.js';
import { Instance } from '../typeface.js';
import type { FontFace, GlyphRun } from '../types.js';
import { bitmapOf } from './bitmaps.js';
import { layersOf } from './layers.js';

const paintings = new WeakMap<Instance, BoundedCache<number, readonly DisplayItem[]>>();

/** In font units. Empty for a glyph that has no colours. */
function paintingOf(face: Instance, glyphId: number): readonly DisplayItem[] {
  const cache = remember(paintings, face, () => new BoundedCache<number, readonly DisplayItem[]>(1024));
  return cache.get(glyphId, () => layersOf(face, glyphId) ?? [bitmapOf(face, glyphId) ?? []].flat());
}

export function isColorGlyph(face: Instance, glyphId: number): boolean {
  return face.typeface.color && paintingOf(face, glyphId).length > 0;
}

/** What to draw instead of a run's outlines, or undefined if it has no colours. Its baseline starts at x, y. */
export function colorGlyphs(run: GlyphRun, x: number, y: number): readonly DisplayItem[] | undefined {
  const { face, glyphs } = run;
  if (!(face instanceof Instance) || !glyphs[0] || !isColorGlyph(face, glyphs[0].id)) return undefined;
  const scale = run.size / face.unitsPerEm;
  let pen = x;
  return glyphs.map(({ id, advance, dx, dy }) => {
    const transform: Matrix = [scale, 0, 0, scale, pen + dx, y + dy];
    pen += advance;
    return { kind: 'group', items: paintingOf(face, id), transform };
  });
}

export function hasColorGlyphs(face: FontFace): boolean {
  return face instanceof Instance && face.typeface.color;
}

/** A colour glyph's text is laid over it unseen, and gets a box, as some PDF viewers skip text that has no outline. */
export function embeddedOutline(face: FontFace, glyphId: number): Path {
  const outline = face.outline(glyphId);
  if (outline.length > 0 || !(face instanceof Instance) || !isColorGlyph(face, glyphId)) return outline;
  return rectPath({ x: 0, y: -0.8 * face.unitsPerEm, width: face.advance(glyphId), height: face.unitsPerEm });
}
