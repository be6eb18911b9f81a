// Text with its shadows and decorations: https://drafts.csswg.org/css-text-decor-3/#painting-order
import type { Point, Rect } from '../base/geometry.js';
import { textOutline } from '../display/glyphs.js';
import type { TextItem } from '../display/list.js';
import type { Path, PathSegment } from '../display/path.js';
import type { TextFragment } from '../layout/index.js';
import type { TextDecoration } from '../style/computed.js';
import { paintRule } from './rules.js';
import { blurredFill } from './shadows.js';
import type { Sink } from './sinks.js';

/** `x` and `y` are the fragment's own corner. */
export function paintText(sink: Sink, text: TextFragment, x: number, y: number): void {
  const { color, textDecorations, textShadow } = text.style;
  if (textShadow.length > 0) paintShadows(sink, text, { x, y });
  for (const decoration of textDecorations) {
    const thickness = thicknessOf(decoration);
    const line = (top: number): Rect => ({ x, y: y + top, width: text.width, height: thickness });
    if (decoration.underline) paintLine(sink, line(underlineTop(text, decoration)), decoration, 1);
    if (decoration.overline) paintLine(sink, line(-thickness), decoration, -1);
  }
  if (color.alpha > 0) for (const item of textItems(text, x, y)) sink.add(item);
  for (const decoration of textDecorations) {
    if (!decoration.lineThrough) continue;
    const height = thicknessOf(decoration);
    paintLine(sink, { x, y: y + (text.baseline * 2) / 3 - height / 2, width: text.width, height }, decoration, 1);
  }
}

function textItems({ runs, baseline, style }: TextFragment, left: number, top: number): TextItem[] {
  let x = left;
  return runs.map((run) => {
    const item: TextItem = { kind: 'text', x, y: top + baseline, run, fill: style.color };
    x += run.width;
    return item;
  });
}

/** As outlines, so that the text is in the PDF once. */
function paintShadows(sink: Sink, text: TextFragment, corner: Point): void {
  for (const shadow of text.style.textShadow.toReversed()) {
    const bounds = { x: corner.x + shadow.x, y: corner.y + shadow.y, width: text.width, height: text.height };
    sink.add(blurredFill(textItems(text, bounds.x, bounds.y).flatMap(textOutline), bounds, shadow));
  }
}

function thicknessOf({ thickness, fontSize }: TextDecoration): number {
  return thickness === 'auto' ? Math.max(1, Math.floor(fontSize / 10)) : thickness;
}

function underlineTop({ baseline, height }: TextFragment, decoration: TextDecoration): number {
  const { underlineOffset, under } = decoration;
  const gap = underlineOffset === 'auto' ? Math.max(1, Math.ceil(thicknessOf(decoration) / 2)) : underlineOffset;
  return (under ? height : baseline) + gap;
}

/** A second line, or a wave, goes downwards (1) or upwards (-1) from the first. */
function paintLine(sink: Sink, rect: Rect, { style, color }: TextDecoration, away: 1 | -1): void {
  const width = rect.height;
  if (width <= 0) return;
  if (style === 'wavy')
    sink.add({
      kind: 'path',
      path: wave({ ...rect, y: rect.y + away * (width + 1) }),
      stroke: { paint: color, width },
    });
  else if (style === 'double') for (const y of [rect.y, rect.y + away * (width + 1)]) sink.fill({ ...rect, y }, color);
  else paintRule(sink, rect, { width, declaredWidth: width, style, color, usesCurrentColor: false }, true);
}

function wave({ x, y, width, height }: Rect): Path {
  const count = Math.max(1, Math.round(width / (4 * height + 2)));
  const [length, reach] = [width / count, 3 * height + 0.5];
  const waves = Array.from({ length: count }, (_, index): PathSegment => {
    const middle = x + (index + 0.5) * length;
    return ['C', middle, y + reach, middle, y - reach, middle + length / 2, y];
  });
  return [['M', x, y], ...waves];
}
