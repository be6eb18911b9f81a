import type { Color } from '../../base/color.js';
import { TabfigError } from '../../base/diagnostics.js';
import { scaling } from '../../base/geometry.js';
import type { DisplayItem, Page } from '../../display/list.js';
import { rasterize } from './rasterize.js';
import { snapToPixels } from './snap.js';

const PX_PER_INCH = 96;
/** 600 MB with an alpha channel. */
const MAX_PIXELS = 150_000_000;

export async function writePng(page: Page, options: { dpi: number; background: Color }): Promise<Uint8Array> {
  const scale = options.dpi / PX_PER_INCH;
  const width = Math.max(1, Math.round(page.width * scale));
  const height = Math.max(1, Math.round(page.height * scale));
  if (!(width * height <= MAX_PIXELS)) {
    const message = `The PNG would be ${width} by ${height} pixels, over the limit of ${MAX_PIXELS / 1e6} million`;
    throw new TabfigError('limit-exceeded', message, { hint: 'Lower --dpi or --max-height, or use the PDF.' });
  }
  const items: DisplayItem[] = [
    { kind: 'rects', rects: [{ x: 0, y: 0, width, height }], color: options.background },
    ...snapToPixels([{ kind: 'group', transform: scaling(scale), items: page.paint() }]),
  ];
  const image = await rasterize(items, { width, height }, options.background.alpha < 1);
  return image.withDensity(options.dpi).png().toBuffer();
}
