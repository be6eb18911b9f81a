import { IDENTITY, invert, type Matrix, multiply } from '../../base/geometry.js';
import { isVisible, safeBounds, visibleStroke } from '../../display/bounds.js';
import { formatMatrix, formatNumber, formatNumbers, stepsFor } from '../../display/format.js';
import { forEachGlyph, textOutline, textStroke } from '../../display/glyphs.js';
import { solidBands } from '../../display/gradient-bands.js';
import type { DisplayItem, GroupItem, ImageItem, Paint, PathItem, Stroke, TextItem } from '../../display/list.js';
import { closeSeams } from '../../display/seams.js';
import { colorGlyphs } from '../../fonts/index.js';
import { Definitions } from './definitions.js';
import { escapeXml, hexColor, pathData, primitiveMarkup, rectAttributes, rectsData } from './markup.js';
import { croppedPattern } from './patterns.js';

export interface DocumentOptions {
  readonly rootAttributes: string;
  readonly selectableText: boolean;
  /** Markup to put over the items. */
  readonly overlay?: string;
  /** Set when the caller has closed the seams between fills itself. */
  readonly seamless?: boolean;
}

/** Where items are written. `matrix` leads to the page, and decides how numbers are rounded. */
interface Scope {
  readonly definitions: Definitions;
  readonly options: DocumentOptions;
  readonly matrix: Matrix;
  readonly steps: number;
}

const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

/** The caller replaces `ID_PREFIX`. */
export function svgDocument(items: readonly DisplayItem[], options: DocumentOptions): string {
  const definitions = new Definitions();
  const body = listMarkup(items, { definitions, options, matrix: IDENTITY, steps: stepsFor(IDENTITY) });
  return `<svg ${NAMESPACES} ${options.rootAttributes}>\n${definitions}${body}${options.overlay ?? ''}</svg>\n`;
}

function within(scope: Scope, transform: Matrix): Scope {
  const matrix = multiply(scope.matrix, transform);
  return { ...scope, matrix, steps: stepsFor(matrix) };
}

function listMarkup(items: readonly DisplayItem[], scope: Scope): string {
  return (scope.options.seamless ? items : closeSeams(items)).map((item) => itemMarkup(item, scope)).join('');
}

/** For the content of a mask or a pattern, whose text is not the figure's. */
function artworkMarkup(items: readonly DisplayItem[], scope: Scope): string {
  return listMarkup(items, { ...scope, options: { ...scope.options, selectableText: false } });
}

function itemMarkup(item: DisplayItem, scope: Scope): string {
  switch (item.kind) {
    case 'rects':
      if (!isVisible(item.color) || item.rects.length === 0) return '';
      return `<path${paintAttributes('fill', item.color, scope)} d="${rectsData(item.rects, scope.steps)}"/>\n`;
    case 'path': {
      const bands = solidBands(item);
      return bands
        ? listMarkup(bands, { ...scope, options: { ...scope.options, seamless: false } })
        : pathMarkup(item, scope);
    }
    case 'text':
      if (!isVisible(item.fill) && !visibleStroke(item.stroke)) return '';
      return glyphsMarkup(item, scope) + (scope.options.selectableText ? selectableText(item, scope) : '');
    case 'image':
      return imageMarkup(item, scope);
    case 'group':
      return groupMarkup(item, scope);
    case 'link':
      return '';
  }
}

function pathMarkup(item: PathItem, scope: Scope): string {
  const { path, fill, fillRule, stroke } = item;
  const cropped = (paint: Paint) => ('tile' in paint ? croppedPattern(paint, safeBounds([item])) : paint);
  const paints =
    paintAttributes('fill', fill && cropped(fill), scope) +
    strokeAttributes(stroke && { ...stroke, paint: cropped(stroke.paint) }, scope);
  return `<path${paints}${fillRule === 'evenodd' ? ' fill-rule="evenodd"' : ''} d="${pathData(path, scope.steps)}"/>\n`;
}

function glyphsMarkup(item: TextItem, scope: Scope): string {
  const colored = colorGlyphs(item.run, item.x, item.y);
  if (colored) return artworkMarkup(colored, scope);
  const { fill } = item;
  const stroke = textStroke(item);
  // A gradient would start anew in each <use>.
  if ((fill && 'kind' in fill) || (stroke && 'kind' in stroke.paint)) {
    return pathMarkup({ kind: 'path', path: textOutline(item), fill, stroke }, scope);
  }
  const idOf = scope.definitions.glyphs(item.run, scope.steps);
  let uses = '';
  forEachGlyph(item, (glyphId, x, y) => {
    const id = idOf(glyphId);
    if (id)
      uses += `<use xlink:href="#${id}" x="${formatNumber(x, scope.steps)}" y="${formatNumber(y, scope.steps)}"/>`;
  });
  return uses && `<g${paintAttributes('fill', fill, scope)}${strokeAttributes(stroke, scope)}>${uses}</g>\n`;
}

function selectableText({ run, x, y }: TextItem, { steps }: Scope): string {
  const clusters = run.glyphs.map((glyph) => glyph.text);
  const text = escapeXml((run.rightToLeft ? clusters.reverse() : clusters).join(''));
  if (!text.trim() || run.width <= 0) return '';
  const [left, baseline, size, width] = [x, y, run.size, run.width].map((value) => formatNumber(value, steps));
  const fit = `textLength="${width}" lengthAdjust="spacingAndGlyphs"`;
  return `<text x="${left}" y="${baseline}" font-size="${size}" ${fit} fill-opacity="0">${text}</text>\n`;
}

function imageMarkup({ bitmap, rect, pixelated }: ImageItem, { definitions }: Scope): string {
  if (!(rect.width > 0 && rect.height > 0)) return '';
  const matrix = formatMatrix([rect.width / bitmap.width, 0, 0, rect.height / bitmap.height, rect.x, rect.y]);
  const rendering = pixelated ? ' image-rendering="optimizeSpeed" style="image-rendering:pixelated"' : '';
  return `<use xlink:href="#${definitions.bitmap(bitmap)}" transform="matrix(${matrix})"${rendering}/>\n`;
}

function groupMarkup({ items, filter, clip, mask, opacity = 1, transform }: GroupItem, outer: Scope): string {
  if (opacity <= 0 || (transform && !invert(transform))) return '';
  const scope = transform ? within(outer, transform) : outer;
  const { definitions, steps } = scope;
  let attributes = transform ? ` transform="matrix(${formatMatrix(transform)})"` : '';
  if (opacity < 1) attributes += ` opacity="${formatNumber(opacity)}"`;
  if (filter) {
    const region = `filterUnits="userSpaceOnUse" ${rectAttributes(filter.region, steps)}`;
    attributes += ` filter="url(#${definitions.add('filter', region, filter.primitives.map(primitiveMarkup).join(''))})"`;
  }
  if (clip) {
    const shape = `<path${clip.rule === 'evenodd' ? ' clip-rule="evenodd"' : ''} d="${pathData(clip.path, steps)}"/>`;
    attributes += ` clip-path="url(#${definitions.add('clipPath', 'clipPathUnits="userSpaceOnUse"', shape)})"`;
  }
  if (mask) {
    const bounds = safeBounds(mask.items);
    if (!bounds) return '';
    const region = `maskUnits="userSpaceOnUse" ${rectAttributes(bounds, steps)} mask-type="${mask.mode}"`;
    attributes += ` mask="url(#${definitions.add('mask', region, artworkMarkup(mask.items, scope))})"`;
  }
  const content = listMarkup(items, scope);
  return attributes ? `<g${attributes}>\n${content}</g>\n` : content;
}

function strokeAttributes(given: Stroke | undefined, scope: Scope): string {
  const stroke = visibleStroke(given);
  if (!stroke) return '';
  const { cap = 'butt', join = 'miter', miterLimit = 4, dashes = [], dashOffset = 0 } = stroke;
  return [
    paintAttributes('stroke', stroke.paint, scope),
    ` stroke-width="${formatNumber(stroke.width, scope.steps)}"`,
    cap === 'butt' ? '' : ` stroke-linecap="${cap}"`,
    join === 'miter' ? '' : ` stroke-linejoin="${join}"`,
    miterLimit === 4 ? '' : ` stroke-miterlimit="${formatNumber(miterLimit)}"`,
    dashes.length === 0 ? '' : ` stroke-dasharray="${formatNumbers(dashes, scope.steps)}"`,
    dashOffset === 0 ? '' : ` stroke-dashoffset="${formatNumber(dashOffset, scope.steps)}"`,
  ].join('');
}

function paintAttributes(property: 'fill' | 'stroke', paint: Paint | undefined, scope: Scope): string {
  if (!isVisible(paint)) return ` ${property}="none"`;
  if ('kind' in paint) return ` ${property}="url(#${definePaint(paint, scope)})"`;
  const opacity = paint.alpha < 1 ? ` ${property}-opacity="${formatNumber(paint.alpha)}"` : '';
  return ` ${property}="${hexColor(paint)}"${opacity}`;
}

function definePaint(paint: Extract<Paint, { kind: string }>, outer: Scope): string {
  const scope = within(outer, paint.transform);
  const n = (value: number) => formatNumber(value, scope.steps);
  const transform = `matrix(${formatMatrix(paint.transform)})`;
  if (paint.kind === 'pattern') {
    const tile = `patternUnits="userSpaceOnUse" width="${n(paint.tile.width)}" height="${n(paint.tile.height)}"`;
    return scope.definitions.add(
      'pattern',
      `${tile} patternTransform="${transform}"`,
      artworkMarkup(paint.items, scope),
    );
  }
  const geometry =
    paint.kind === 'linear'
      ? `x1="${n(paint.from.x)}" y1="${n(paint.from.y)}" x2="${n(paint.to.x)}" y2="${n(paint.to.y)}"`
      : `cx="${n(paint.centre.x)}" cy="${n(paint.centre.y)}" r="${n(paint.radius)}" ` +
        `fx="${n(paint.focus.x)}" fy="${n(paint.focus.y)}" fr="${n(paint.focusRadius)}"`;
  const stops = paint.stops.map(({ offset, color }) => {
    const opacity = color.alpha < 1 ? ` stop-opacity="${formatNumber(color.alpha)}"` : '';
    return `<stop offset="${formatNumber(offset, 1e5)}" stop-color="${hexColor(color)}"${opacity}/>`;
  });
  const placing = `gradientUnits="userSpaceOnUse" gradientTransform="${transform}" spreadMethod="${paint.spread}"`;
  return scope.definitions.add(`${paint.kind}Gradient`, `${geometry} ${placing}`, stops.join(''));
}
