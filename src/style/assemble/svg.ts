import type { Color } from '../../base/color.js';
import type { Values } from '../cascade/values.js';
import type { SvgStyle } from '../computed.js';
import { resolveColor } from '../grammar/colors.js';
import type { LatePaint } from '../properties/svg.js';
import type { SvgPaint } from '../values.js';

function resolvePaint(paint: LatePaint, current: Color): SvgPaint {
  if (paint === 'currentcolor') return current;
  if (typeof paint === 'string' || !('url' in paint)) return paint;
  return { url: paint.url, fallback: paint.fallback === 'currentcolor' ? current : paint.fallback };
}

function referenceIn(effect: string | object): string | undefined {
  return (typeof effect === 'string' && effect) || undefined;
}

export function svgStyle(values: Values): SvgStyle {
  const color = values.get('color');
  return {
    fill: resolvePaint(values.get('fill'), color),
    fillOpacity: values.get('fill-opacity'),
    fillRule: values.get('fill-rule'),
    stroke: resolvePaint(values.get('stroke'), color),
    strokeOpacity: values.get('stroke-opacity'),
    strokeWidth: values.get('stroke-width'),
    strokeLinecap: values.get('stroke-linecap'),
    strokeLinejoin: values.get('stroke-linejoin'),
    strokeMiterlimit: values.get('stroke-miterlimit'),
    strokeDasharray: values.get('stroke-dasharray'),
    strokeDashoffset: values.get('stroke-dashoffset'),
    paintOrder: values.get('paint-order'),
    nonScalingStroke: values.get('vector-effect') === 'non-scaling-stroke',
    markerStart: values.get('marker-start') || undefined,
    markerMid: values.get('marker-mid') || undefined,
    markerEnd: values.get('marker-end') || undefined,
    clipPath: referenceIn(values.get('clip-path')),
    clipRule: values.get('clip-rule'),
    mask: values.get('mask') || undefined,
    maskType: values.get('mask-type'),
    filter: referenceIn(values.get('filter')),
    stopColor: resolveColor(values.get('stop-color'), color),
    stopOpacity: values.get('stop-opacity'),
    floodColor: resolveColor(values.get('flood-color'), color),
    floodOpacity: values.get('flood-opacity'),
    textAnchor: values.get('text-anchor'),
    dominantBaseline: values.get('dominant-baseline'),
    alignmentBaseline: values.get('alignment-baseline'),
    baselineShift: values.get('baseline-shift'),
    transformBox: values.get('transform-box') === 'view-box' ? 'view-box' : 'fill-box',
  };
}
