// Turns what HarfBuzz paints for a COLR glyph, of version 0 or 1, into display items.
import type * as HarfBuzz from 'harfbuzzjs';
import type { Color } from '../../base/color.js';
import { IDENTITY, invert, type Matrix, multiply, type Rect, scaling, transformRect } from '../../base/geometry.js';
import type { DisplayItem, GroupItem, Paint } from '../../display/list.js';
import { rectPath } from '../../display/path.js';
import { hb } from '../harfbuzz.js';
import type { Instance } from '../typeface.js';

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
  readonly #floods = new Set<DisplayItem>();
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

/** In font units. Undefined if the COLR table doesn't have the glyph. */
export function layersOf(face: Instance, glyphId: number): DisplayItem[] | undefined {
  const tables = face.typeface.face;
  if (!tables.glyphHasColorPaint(glyphId) && tables.getGlyphColorLayers(glyphId).length === 0) return undefined;
  canvas = new Canvas(face);
  paintFuncs ??= createPaintFuncs();
  face.font.paintGlyph(glyphId, paintFuncs);
  return canvas.items;
}
