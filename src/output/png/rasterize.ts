import type { default as Library, Sharp } from 'sharp';
import { TabfigError } from '../../base/diagnostics.js';
import { inflate, intersection, invert, type Rect, type Size, transformRect } from '../../base/geometry.js';
import { remember } from '../../base/remember.js';
import { safeBounds } from '../../display/bounds.js';
import type { DisplayItem } from '../../display/list.js';
import { ID_PREFIX } from '../svg/definitions.js';
import { svgDocument } from '../svg/document.js';

/** librsvg refuses sides over 32,767 pixels, and more than 500,000 `<use>` elements. */
const MAX_TILE: Size = { width: 16_384, height: 4096 };
const MAX_GLYPHS = 100_000;
/** It draws each faded, masked or filtered group on a layer the size of the tile: their pixels, all together. */
const MAX_LAYER_PIXELS = 20_000_000;
const SMALLEST_LAYERED_SIDE = 384;
/** A filter takes in nothing from outside what is drawn, so this many more pixels are drawn around its tile. */
const FILTER_MARGIN = 96;

interface Tile {
  readonly area: Rect;
  /** Drawn around the area, and then cut off. */
  readonly margin: number;
  readonly items: readonly DisplayItem[];
}

/** Draws items that are measured in pixels, as a file that `encode` chooses. */
export async function rasterize(
  items: readonly DisplayItem[],
  size: Size,
  alpha: boolean,
  encode: (image: Sharp) => Sharp,
): Promise<Uint8Array> {
  const { default: sharp } = await import('sharp');
  try {
    return await encode(await drawTiles(sharp, items, size, alpha)).toBuffer();
  } catch (cause) {
    if (cause instanceof TabfigError) throw cause;
    throw new TabfigError('limit-exceeded', 'a graphic is too large or too complex to rasterise', {
      hint: 'Look for a huge pattern or filter in the SVG, or lower --dpi.',
      cause,
    });
  }
}

async function drawTiles(
  sharp: typeof Library,
  items: readonly DisplayItem[],
  size: Size,
  alpha: boolean,
): Promise<Sharp> {
  const draw = (tile: Tile) => {
    const { area, margin } = tile;
    const image = sharp(Buffer.from(tileSvg(inflate(area, margin), tile.items)), {
      unlimited: true,
      limitInputPixels: false,
    });
    if (margin > 0) image.extract({ left: margin, top: margin, width: area.width, height: area.height });
    return alpha ? image : image.removeAlpha();
  };
  const whole = { area: { x: 0, y: 0, ...size }, margin: 0, items };
  const tiles = split(whole, new Map());
  if (tiles.length === 1) return draw(whole);

  const channels = alpha ? 4 : 3;
  const pixels = Buffer.allocUnsafe(size.width * size.height * channels);
  for (const tile of tiles) {
    const { x, y, width, height } = tile.area;
    const rows = await draw(tile).raw().toBuffer();
    const stride = width * channels;
    for (let row = 0; row < height; row++) {
      rows.copy(pixels, ((y + row) * size.width + x) * channels, row * stride, (row + 1) * stride);
    }
  }
  return sharp(pixels, { raw: { ...size, channels }, limitInputPixels: false });
}

function tileSvg({ x, y, width, height }: Rect, items: readonly DisplayItem[]): string {
  const rootAttributes = `width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}"`;
  return svgDocument(items, { rootAttributes, selectableText: false, seamless: true }).replaceAll(ID_PREFIX, 'i');
}

type BoundsCache = Map<DisplayItem, Rect | null>;

/** Halves a tile until librsvg can draw it, and quickly. */
function split(tile: Tile, cache: BoundsCache): Tile[] {
  const { x, y, width, height } = tile.area;
  const { glyphs, layers, filters } = tally(tile.items);
  const isSlow = layers * width * height > MAX_LAYER_PIXELS && Math.max(width, height) > 2 * SMALLEST_LAYERED_SIDE;
  const tooWide = width > MAX_TILE.width || (isSlow && width > height);
  if (!tooWide && !isSlow && height <= MAX_TILE.height && (height <= 16 || glyphs <= MAX_GLYPHS)) return [tile];
  const margin = filters > 0 ? FILTER_MARGIN : 0;
  const half = Math.floor((tooWide ? width : height) / 2);
  const halves = tooWide
    ? [
        { x, y, width: half, height },
        { x: x + half, y, width: width - half, height },
      ]
    : [
        { x, y, width, height: half },
        { x, y: y + half, width, height: height - half },
      ];
  return halves.flatMap((area) => split({ area, margin, items: itemsIn(area, tile.items, cache) }, cache));
}

function tally(items: readonly DisplayItem[], counts = { glyphs: 0, layers: 0, filters: 0 }): typeof counts {
  for (const item of items) {
    if (item.kind === 'text') counts.glyphs += item.run.glyphs.length;
    if (item.kind !== 'group') continue;
    if (item.filter) counts.filters++;
    if (item.filter || item.mask || (item.opacity ?? 1) < 1) counts.layers++;
    tally(item.items, counts);
  }
  return counts;
}

function itemsIn(area: Rect, items: readonly DisplayItem[], cache: BoundsCache): DisplayItem[] {
  return items.flatMap((item): DisplayItem[] => {
    if (item.kind === 'rects') return [{ ...item, rects: item.rects.filter((rect) => intersection(rect, area)) }];
    // A filter can spread ink from outside the area, so its group stays whole.
    if (item.kind === 'group' && !item.filter) {
      const inverse = item.transform && invert(item.transform);
      const inside = itemsIn(inverse ? transformRect(inverse, area) : area, item.items, cache);
      return inside.length > 0 ? [{ ...item, items: inside }] : [];
    }
    const bounds = remember(cache, item, () => safeBounds([item]) ?? null);
    return bounds && intersection(bounds, area) ? [item] : [];
  });
}
