// `vertical-align` and line height: https://www.w3.org/TR/CSS21/visudet.html#line-height
import type { ComputedStyle } from '../../style/computed.js';
import { lastBaselineForInlineBlock } from '../block.js';
import { marginOf } from '../box-model.js';
import type { LayoutContext } from '../context.js';
import { snap, used } from '../units.js';
import type { Leaf, Span } from './leaves.js';
import { type Extent, fontExtent, strutOf, withLeading } from './metrics.js';

/** An inline box, a leaf, or with neither, the line's root. */
export interface LineNode {
  readonly span: Span | undefined;
  readonly leaf: Leaf | undefined;
  readonly children: LineNode[];
  hasLeftEdge: boolean;
  hasRightEdge: boolean;
  /** Its extent, with all that is aligned to it. */
  ascent: number;
  descent: number;
  /** How far its baseline is below its parent's. */
  shift: number;
}

export function lineNode(span: Span | undefined, leaf: Leaf | undefined): LineNode {
  const none = Number.NEGATIVE_INFINITY;
  return { span, leaf, children: [], hasLeftEdge: false, hasRightEdge: false, ascent: none, descent: none, shift: 0 };
}

/** Sets every node's shift, and gives the line's extent. */
export function alignVertically(
  root: LineNode,
  style: ComputedStyle,
  containerWidth: number,
  context: LayoutContext,
): Extent {
  const pinned: LineNode[] = [];
  const measure = (parent: LineNode, parentStyle: ComputedStyle): void => {
    include(parent, strutOf(parentStyle, context), 0);
    for (const node of parent.children) {
      if (node.span) measure(node, node.span.box.style);
      else if (node.leaf) measureLeaf(node, node.leaf, containerWidth, context);
      const own = alignedStyle(node);
      if (pinnedTo(node)) pinned.push(node);
      else {
        if (own) node.shift = shiftOf(node, own, parentStyle, context);
        include(parent, node, node.shift);
      }
    }
  };
  measure(root, style);
  if (pinned.length === 0) return root;

  for (const node of pinned) {
    const excess = Math.max(0, node.ascent + node.descent - root.ascent - root.descent);
    if (pinnedTo(node) === 'top') root.descent += excess;
    else root.ascent += excess;
  }
  pin(root, 0, root);
  return root;
}

function alignedStyle({ span, leaf }: LineNode): ComputedStyle | undefined {
  return span?.box.style ?? (leaf?.kind === 'atomic' ? leaf.fragment.box.style : undefined);
}

/** An absolute box's static position is at the top of the line. */
function pinnedTo(node: LineNode): 'top' | 'bottom' | undefined {
  const align = node.leaf?.kind === 'absolute' ? 'top' : alignedStyle(node)?.verticalAlign;
  return align === 'top' || align === 'bottom' ? align : undefined;
}

/** `baseline` is how far the parent's is below the line's. */
function pin(parent: LineNode, baseline: number, line: Extent): void {
  for (const node of parent.children) {
    const edge = pinnedTo(node);
    if (edge) node.shift = (edge === 'top' ? node.ascent - line.ascent : line.descent - node.descent) - baseline;
    pin(node, baseline + node.shift, line);
  }
}

function include(node: LineNode, { ascent, descent }: Extent, shift: number): void {
  node.ascent = Math.max(node.ascent, ascent - shift);
  node.descent = Math.max(node.descent, descent + shift);
}

function measureLeaf(node: LineNode, leaf: Leaf, containerWidth: number, context: LayoutContext): void {
  if (leaf.kind === 'text') {
    include(node, strutOf(leaf.style, context), 0);
    // Fallback fonts make a line taller only when its height is `normal`.
    if (leaf.style.lineHeight === 'normal')
      for (const run of leaf.runs) include(node, withLeading(run.metrics, 'normal'), 0);
  } else if (leaf.kind === 'atomic') {
    const { fragment } = leaf;
    const margin = marginOf(fragment.box.style, containerWidth);
    const own =
      fragment.kind === 'table' ? fragment.firstBaseline : lastBaselineForInlineBlock(fragment, containerWidth);
    const baseline = own ?? fragment.height + margin.bottom;
    include(node, { ascent: margin.top + baseline, descent: fragment.height + margin.bottom - baseline }, 0);
  } else if (leaf.kind === 'absolute') include(node, { ascent: 0, descent: 0 }, 0);
}

function shiftOf(
  { ascent, descent }: Extent,
  style: ComputedStyle,
  parent: ComputedStyle,
  context: LayoutContext,
): number {
  const align = style.verticalAlign;
  switch (align) {
    case 'baseline':
    case 'top':
    case 'bottom':
      return 0;
    case 'sub':
      return snap(parent.font.size / 5) + 1;
    case 'super':
      return -snap(parent.font.size / 3) - 1;
    case 'middle':
      return snap((ascent - descent - context.font(parent).metrics.xHeight) / 2);
    case 'baseline-middle':
      return snap((ascent - descent) / 2);
    case 'text-top':
      return ascent - fontExtent(context.font(parent).metrics).ascent;
    case 'text-bottom':
      return fontExtent(context.font(parent).metrics).descent - descent;
    default: {
      const strut = strutOf(style, context);
      return -used(align, strut.ascent + strut.descent);
    }
  }
}
