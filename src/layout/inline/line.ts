// Builds one line box:
// 1. its leaves are measured, justified or truncated, and put in visual order;
// 2. they are nested in their inline boxes again;
// 3. the boxes are aligned vertically, which gives the line its height;
// 4. the fragments are made.
import type { Sides } from '../../base/geometry.js';
import type { ComputedStyle } from '../../style/computed.js';
import type { Container } from '../block.js';
import { applyRelativeOffset, frameOf, marginOf } from '../box-model.js';
import type { LayoutContext } from '../context.js';
import type { Band } from '../flow.js';
import { type Fragment, type LineFragment, placeholder } from '../fragments.js';
import { snap, UNIT } from '../units.js';
import { justify, truncate } from './adjust.js';
import { runsRightToLeft, toVisualOrder } from './bidi.js';
import { type Leaf, type LineSource, leavesOf, type Span } from './leaves.js';
import { fontExtent } from './metrics.js';
import { alignVertically, type LineNode, lineNode } from './vertical.js';

export function buildLine(source: LineSource, container: Container, band: Band, context: LayoutContext): LineFragment {
  const { style } = container;
  const containerWidth = container.right - container.left;
  const available = band.right - band.left;
  const rtl = runsRightToLeft(source.text, style);
  const alignment = alignmentOf(style, source.isLast, rtl);
  let line = leavesOf(source, containerWidth, context);
  if (alignment === 'justify') line = justify(line, available);
  if (line.width > available + UNIT && style.textOverflow === 'ellipsis' && style.overflowX !== 'visible') {
    line = truncate(line, available, style, context);
  }

  const root = nest(toVisualOrder(line.leaves));
  const isEmpty = line.width === source.indent && !source.pieces.some(makesLine);
  const { ascent, descent } = alignVertically(root, style, containerWidth, context);
  const children = placeNodes(root.children, 0, ascent, container, context).fragments;

  const free = available - line.width;
  // What overflows does so at the line's end.
  const offset = free < 0 || alignment === 'justify' ? (rtl ? free : 0) : snap(free * alignment);
  const x = band.left + offset + (rtl ? 0 : source.indent);
  return {
    kind: 'line',
    x,
    y: 0,
    width: line.width - source.indent,
    height: isEmpty ? 0 : ascent + descent,
    baseline: ascent,
    children,
  };
}

function makesLine({ item, start, spaceStart }: LineSource['pieces'][number]): boolean {
  return item.kind === 'text'
    ? spaceStart > start || item.style.whiteSpaceCollapse === 'preserve'
    : item.end > item.start;
}

/** The share of the free space that goes to the left of the content. */
export function alignmentOf(
  { textAlign, textAlignLast }: ComputedStyle,
  isLast: boolean,
  rtl: boolean,
): number | 'justify' {
  let value = textAlign;
  if (isLast) value = textAlignLast === 'auto' ? (textAlign === 'justify' ? 'start' : textAlign) : textAlignLast;
  switch (value) {
    case 'justify':
      return value;
    case 'center':
    case '-webkit-center':
      return 0.5;
    case 'start':
    case 'end':
      return (value === 'start') === rtl ? 1 : 0;
    default:
      return value.endsWith('left') ? 0 : 1;
  }
}

/** Reordering can part an inline box in several; its edges go on the outermost parts. */
function nest(leaves: readonly Leaf[]): LineNode {
  const root = lineNode(undefined, undefined);
  let latest: Map<Span, LineNode> | undefined;
  const nodeFor = (span: Span | undefined): LineNode => {
    if (!span) return root;
    const siblings = nodeFor(span.parent).children;
    const last = siblings.at(-1);
    if (last?.span === span) return last;
    latest ??= new Map();
    const earlier = latest.get(span);
    const ltr = span.box.style.direction === 'ltr';
    const node = lineNode(span, undefined);
    node.hasLeftEdge = !earlier && (ltr ? span.hasStart : span.hasEnd);
    node.hasRightEdge = ltr ? span.hasEnd : span.hasStart;
    if (earlier) earlier.hasRightEdge = false;
    latest.set(span, node);
    siblings.push(node);
    return node;
  };
  for (const leaf of leaves) nodeFor(leaf.span).children.push(lineNode(undefined, leaf));
  return root;
}

/** Places nodes from `left`, on a parent whose baseline is at `baseline`. */
function placeNodes(
  nodes: readonly LineNode[],
  left: number,
  baseline: number,
  container: Container,
  context: LayoutContext,
): { fragments: Fragment[]; right: number } {
  const containerWidth = container.right - container.left;
  const fragments: Fragment[] = [];
  let x = left;
  for (const node of nodes) {
    const { leaf, span } = node;
    const y = baseline + node.shift;
    if (span) {
      const { style } = span.box;
      const frame = frameOf(style, containerWidth);
      const [margin, border, padding] = [
        cut(marginOf(style, containerWidth), node),
        cut(frame.border, node),
        cut(frame.padding, node),
      ];
      const { ascent, descent } = fontExtent(context.font(style).metrics);
      const inner = placeNodes(node.children, border.left + padding.left, frame.top + ascent, container, context);
      const width = inner.right + padding.right + border.right;
      const rect = { x: x + margin.left, y: y - ascent - frame.top, width, height: ascent + descent + frame.vertical };
      const fragment: Fragment = { kind: 'inline', box: span.box, ...rect, border, padding, children: inner.fragments };
      applyRelativeOffset(fragment, style, containerWidth, container.height);
      fragments.push(fragment);
      x += margin.left + width + margin.right;
    } else if (leaf?.kind === 'text') {
      const { style, runs, width } = leaf;
      const { ascent, descent } = fontExtent(context.font(style).metrics);
      fragments.push({
        kind: 'text',
        x,
        y: y - ascent,
        width,
        height: ascent + descent,
        style,
        baseline: ascent,
        runs,
      });
    } else if (leaf?.kind === 'atomic') {
      const { fragment } = leaf;
      const margin = marginOf(fragment.box.style, containerWidth);
      fragment.x = x + margin.left;
      fragment.y = y - node.ascent + margin.top;
      applyRelativeOffset(fragment, fragment.box.style, containerWidth, container.height);
      fragments.push(fragment);
    } else if (leaf?.kind === 'absolute') {
      context.hasAbsoluteBoxes = true;
      fragments.push(placeholder(leaf.box, x, y));
    }
    x += leaf?.width ?? 0;
  }
  return { fragments: fragments.slice(), right: x };
}

function cut(sides: Sides, { hasLeftEdge, hasRightEdge }: LineNode): Sides {
  return hasLeftEdge && hasRightEdge
    ? sides
    : { ...sides, left: hasLeftEdge ? sides.left : 0, right: hasRightEdge ? sides.right : 0 };
}
