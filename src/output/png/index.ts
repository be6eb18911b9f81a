import type { Color } from '../../base/color.js';
import { scaling } from '../../base/geometry.js';
import { checkLimit } from '../../base/limits.js';
import type { DisplayItem, Page } from '../../display/list.js';
import { rasterize } from './rasterize.js';
import { snapToPixels } from './snap.js';

const PX_PER_INCH = 96;

export async function writePng(page: Page, options: { dpi: number; background: Color }): Promise<Uint8Array> {
  const scale = options.dpi / PX_PER_INCH;
  const width = Math.max(1, Math.round(page.width * scale));
  const height = Math.max(1, Math.round(page.height * scale));
  checkLimit('pngPixels', width * height, `a PNG of ${width} by ${height}`);
  const items: DisplayItem[] = [
    { kind: 'rects', rects: [{ x: 0, y: 0, width, height }], color: options.background },
    ...snapToPixels([{ kind: 'group', transform: scaling(scale), items: page.paint() }]),
  ];
  const hasAlpha = options.background.alpha < 1;
  return rasterize(items, { width, height }, hasAlpha, (image) => image.withDensity(options.dpi).png());
}
