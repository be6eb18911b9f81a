import { inset, moveRect } from '../base/geometry.js';
import type { Clip } from '../display/list.js';
import { rectPath } from '../display/path.js';
import { shapePath } from '../display/shapes.js';
import { type BlockLevelFragment, clips, overflows } from '../layout/index.js';
import { areaOf, type PaintedBox } from './shapes.js';

/** Further than any page reaches, and near enough for a viewer's arithmetic. */
const OPEN_SIDE = 20_000;

/** Undefined where nothing would be cut. An axis that scrolls is never clipped, since paper can't scroll. */
export function overflowClip(fragment: BlockLevelFragment, box: PaintedBox, x: number, y: number): Clip | undefined {
  const { overflowX, overflowY, borderRadius } = box.style;
  const [across, down] = [clips(overflowX), clips(overflowY)];
  if (!across && !down) return undefined;
  const shape = areaOf(box, fragment.kind === 'table' && box.style.borderCollapse ? 'border-box' : 'padding-box');
  if (across && down && borderRadius) return { path: shapePath(shape) };
  const [sideways, upwards] = [across ? 0 : -OPEN_SIDE, down ? 0 : -OPEN_SIDE];
  const area = inset(shape.rect, { top: upwards, right: sideways, bottom: upwards, left: sideways });
  return overflows(fragment, moveRect(area, -x, -y)) ? { path: rectPath(area) } : undefined;
}
