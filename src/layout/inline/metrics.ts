import type { FontMetrics } from '../../fonts/types.js';
import type { ComputedStyle } from '../../style/computed.js';
import type { LayoutContext } from '../context.js';
import { snap } from '../units.js';

/** A reach above and below a baseline. */
export interface Extent {
  readonly ascent: number;
  readonly descent: number;
}

/** Chromium rounds each of the font's metrics to whole px. */
export function fontExtent({ ascent, descent }: FontMetrics): Extent {
  return { ascent: Math.round(ascent), descent: Math.round(descent) };
}

/** The font's extent with half the leading on each side; an odd pixel goes below. */
export function withLeading(metrics: FontMetrics, lineHeight: number | 'normal'): Extent {
  const { ascent, descent } = fontExtent(metrics);
  const height = lineHeight === 'normal' ? ascent + descent + Math.round(metrics.lineGap) : snap(lineHeight);
  const above = ascent + Math.floor((height - ascent - descent) / 2);
  return { ascent: above, descent: height - above };
}

export function strutOf(style: ComputedStyle, context: LayoutContext): Extent {
  return withLeading(context.font(style).metrics, style.lineHeight);
}
