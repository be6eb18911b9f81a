import { multiply, scaling, translation } from '../../base/geometry.js';
import { scaleOf } from '../../display/format.js';
import type { DisplayItem, Filter } from '../../display/list.js';
import type { Canvas } from './canvas.js';
import type { PDFRef } from './objects.js';

const PIXELS_PER_BP = 300 / 72;
/** A larger region is drawn more coarsely. */
const MAX_PIXELS = 16_000_000;
const MAX_SIDE = 16_000;

/** An image of the filter's region, at print resolution. */
export function filterImage(canvas: Canvas, items: readonly DisplayItem[], filter: Filter): PDFRef | undefined {
  const { region } = filter;
  if (!(region.width > 0 && region.height > 0)) return undefined;
  const scale = Math.min(
    scaleOf(canvas.state.toPage) * PIXELS_PER_BP,
    Math.sqrt(MAX_PIXELS / (region.width * region.height)),
    MAX_SIDE / Math.max(region.width, region.height),
  );
  const size = { width: Math.ceil(region.width * scale), height: Math.ceil(region.height * scale) };
  const stretch = scaling(size.width / region.width, size.height / region.height);
  const group: DisplayItem = {
    kind: 'group',
    items,
    filter,
    transform: multiply(stretch, translation(-region.x, -region.y)),
  };
  return canvas.file.image(group, async () => {
    const { rasterize } = await import('../png/rasterize.js');
    const bytes = await rasterize([group], size, true, (image) => image.png({ compressionLevel: 0 }));
    return { format: 'png', ...size, bytes };
  });
}
