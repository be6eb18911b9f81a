// Draws colour glyphs (CBDT and sbix bitmaps, COLR layers and paints) as display items.
import type * as HarfBuzz from 'harfbuzzjs';
import { BoundedCache } from '../base/bounded-cache.js';
import type { Color } from '../base/color.js';
import { IDENTITY, invert, type Matrix, multiply, type Rect, scaling, transformRect } from '../base/geometry.js';
import type { DisplayItem, GroupItem, Paint } from '../display/list.js';
import { rectPath } from '../display/path.js';
import { hb } from './harfbuzz.js';
import { viewOf } from './sfnt.js';
import { Instance } from './typeface.js';
import type { GlyphRun } from './types.js';

/** HarfBuzz paints with y running up, and outlines have it running down. */
const FLIP = scaling(1, -1);

interface OpenGroup {
  readonly effect: Omit<GroupItem, 'kind' | 'items'>;
  /** From its items' space to the glyph's. */
  readonly toGlyph: Matrix;
  readonly items: DisplayItem[];
}

/** Collects what HarfBuzz paints for one glyph. */
class Canvas {
  readonly face: Instance;
  readonly #outer: OpenGroup[] = [];
  #group: OpenGroup = { effect: {}, toGlyph: IDENTITY, items: [] };

  constructor(face: Instance) {
    this.face = face;
  }

  get items(): DisplayItem[] {
    return this.#group.items;
  }

  push(effect: OpenGroup['effect']): void {
    this.#outer.push(this.#group);
    this.#group = { effect, toGlyph: multiply(this.#group.toGlyph, effect.transform ?? IDENTITY), items: [] };
  }

  pop(): void {
    const { effect, items } = this.#group;
    this.#group = this.#outer.pop() ?? this.#group;
    const [only] = items;
    if (effect.clip && items.length === 1 && only?.kind === 'path' && this.#floods.has(only)) {
      this.items.push({ kind: 'path', path: effect.clip.path, fill: only.fill });
    } else if (items.length > 0) {
      this.items.push({ kind: 'group', ...effect, items });
    }
  }

  /** Porter and Duff's "in" modes become masks. The display list has no blending, so the rest are painted over. */
  popComposite(mode: number): void {
    const source = this.items;
    this.#group = this.#outer.pop() ?? this.#group;
    const { SRC_IN, DEST_IN, DEST_OVER, SOFT_LIGHT } = hb.PaintCompositeMode;
    if (mode === SRC_IN || mode === DEST_IN) {
      const backdrop = this.items.splice(0);
      const [items, mask] = mode === SRC_IN ? [source, backdrop] : [backdrop, source];
      this.items.push({ kind: 'group', items, mask: { mode: 'alpha', items: mask } });
    } else if (mode === DEST_OVER) {
      this.items.unshift(...source);
    } else if (mode !== SOFT_LIGHT) {
      // Soft light only shades what is under it, and painted over would hide it.
      this.items.push(...source);
    }
  }

  readonly #floods = new Set<DisplayItem>();

  /** Fills all that the clips leave. */
  flood(fill: Paint): void {
    const em = this.face.unitsPerEm;
    const everywhere: Rect = { x: -2 * em, y: -2 * em, width: 6 * em, height: 4 * em };
    const fromGlyph = invert(this.#group.toGlyph);
    if (!fromGlyph) return;
    const item: DisplayItem = { kind: 'path', path: rectPath(transformRect(fromGlyph, everywhere)), fill };
    this.#floods.add(item);
    this.items.push(item);
  }
}

function toColor({ red, green, blue, alpha }: HarfBuzz.Color): Color {
  return { r: red, g: green, b: blue, alpha: alpha / 255 };
}

/** COLR's offsets may lie outside 0 to 1, so `paint` is told which part of the line they span. */
function gradient(line: HarfBuzz.ColorLine, paint: (from: number, to: number) => GradientShape): Paint {
  const sorted = line.colorStops.toSorted((first, second) => first.offset - second.offset);
  const [from, to] = [sorted[0]?.offset ?? 0, sorted.at(-1)?.offset ?? 0];
  if (from === to) return toColor(sorted[0]?.color ?? { red: 0, green: 0, blue: 0, alpha: 0 });
  const stops = sorted.map(({ offset, color }) => ({ offset: (offset - from) / (to - from), color: toColor(color) }));
  const spread = (['pad', 'repeat', 'reflect'] as const)[line.extend];
  return { ...paint(from, to), stops, spread, transform: FLIP };
}

type GradientShape =
  | Pick<Extract<Paint, { kind: 'linear' }>, 'kind' | 'from' | 'to'>
  | Pick<Extract<Paint, { kind: 'radial' }>, 'kind' | 'focus' | 'focusRadius' | 'centre' | 'radius'>;

let canvas: Canvas;
let paintFuncs: HarfBuzz.PaintFuncs | undefined;

function createPaintFuncs(): HarfBuzz.PaintFuncs {
  const funcs = new hb.PaintFuncs();
  funcs.setPushTransformFunc((xx, yx, xy, yy, dx, dy) => canvas.push({ transform: [xx, -yx, -xy, yy, dx, -dy] }));
  funcs.setPopTransformFunc(() => canvas.pop());
  funcs.setPushClipGlyphFunc((glyph) => canvas.push({ clip: { path: canvas.face.outline(glyph) } }));
  funcs.setPushClipRectangleFunc((left, bottom, right, top) =>
    canvas.push({ clip: { path: rectPath({ x: left, y: -top, width: right - left, height: top - bottom }) } }),
  );
  funcs.setPopClipFunc(() => canvas.pop());
  funcs.setPushGroupFunc(() => canvas.push({}));
  funcs.setPopGroupFunc((mode) => canvas.popComposite(mode));
  funcs.setColorFunc((_, color) => canvas.flood(toColor(color)));
  funcs.setLinearGradientFunc((line, x0, y0, x1, y1, x2, y2) => {
    // Lines of one colour run parallel to p0 p2, so the gradient runs along the normal to that.
    const [normalX, normalY] = [y2 - y0, x0 - x2];
    const reach = ((x1 - x0) * normalX + (y1 - y0) * normalY) / (normalX ** 2 + normalY ** 2 || 1);
    const at = (offset: number) => ({ x: x0 + normalX * reach * offset, y: y0 + normalY * reach * offset });
    canvas.flood(gradient(line, (from, to) => ({ kind: 'linear', from: at(from), to: at(to) })));
  });
  funcs.setRadialGradientFunc((line, x0, y0, r0, x1, y1, r1) => {
    const at = (offset: number) => ({ x: x0 + (x1 - x0) * offset, y: y0 + (y1 - y0) * offset });
    const radiusAt = (offset: number) => Math.max(0, r0 + (r1 - r0) * offset);
    canvas.flood(
      gradient(line, (from, to) => ({
        kind: 'radial',
        focus: at(from),
        focusRadius: radiusAt(from),
        centre: at(to),
        radius: radiusAt(to),
      })),
    );
  });
  // The display list has no sweep gradient, so its middle colour stands in.
  funcs.setSweepGradientFunc(({ colorStops }) => {
    const middle = colorStops[colorStops.length >> 1];
    if (middle) canvas.flood(toColor(middle.color));
  });
  return funcs;
}

function bitmapOf({ font }: Instance, glyphId: number): DisplayItem[] {
  const bytes = font.getGlyphColorPng(glyphId);
  const extents = font.glyphExtents(glyphId);
  if (!bytes || bytes.length < 24 || !extents) return [];
  const bitmap = {
    format: 'png',
    bytes,
    width: viewOf(bytes).getUint32(16),
    height: viewOf(bytes).getUint32(20),
  } as const;
  const rect = { x: extents.xBearing, y: -extents.yBearing, width: extents.width, height: -extents.height };
  return [{ kind: 'image', bitmap, rect }];
}

function paintGlyph(face: Instance, glyphId: number): DisplayItem[] {
  const tables = face.typeface.face;
  if (!tables.glyphHasColorPaint(glyphId) && tables.getGlyphColorLayers(glyphId).length === 0) {
    return bitmapOf(face, glyphId);
  }
  canvas = new Canvas(face);
  paintFuncs ??= createPaintFuncs();
  face.font.paintGlyph(glyphId, paintFuncs);
  return canvas.items;
}

const paintings = new WeakMap<Instance, BoundedCache<number, readonly DisplayItem[]>>();

/** In font units. Empty for a glyph that has no colours. */
function paintingOf(face: Instance, glyphId: number): readonly DisplayItem[] {
  const cache = paintings.get(face) ?? new BoundedCache(1024);
  paintings.set(face, cache);
  return cache.get(glyphId, () => paintGlyph(face, glyphId));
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
