import type { Sides } from '../base/geometry.js';
import type { ComputedStyle } from '../style/computed.js';
import { anonymousStyle } from '../style/index.js';
import type { StyledElement, StyledNode } from '../style/styled-tree.js';
import { generatedNode } from './context.js';

/** The content of a box with vertical text, restyled so that horizontal layout gives its shape before it is turned. */
export function turnContent(node: StyledElement): StyledElement {
  const clockwise = node.style.writingMode !== 'sideways-lr';
  const turnNode = (child: StyledNode): StyledNode =>
    typeof child === 'string'
      ? child
      : isGraphic(child)
        ? child
        : { ...child, style: turnStyle(child.style, clockwise), children: child.children.map(turnNode) };
  const { display, flexDirection, flexWrap, justifyContent, alignItems, rowGap, columnGap } = node.style;
  const style = /flex|grid|table$/.test(display)
    ? { ...anonymousStyle(node.style, display), flexDirection, flexWrap, justifyContent, alignItems, rowGap, columnGap }
    : anonymousStyle(node.style, 'flow-root');
  return generatedNode(node, style, node.children.map(turnNode));
}

/** Graphics are looked up by their node, which must stay the same object. */
function isGraphic({ element }: StyledElement): boolean {
  return element.name === 'img' || element.namespace !== 'html';
}

function turnStyle(style: ComputedStyle, clockwise: boolean): ComputedStyle {
  const turn = <Value>({ top, right, bottom, left }: Sides<Value>): Sides<Value> =>
    clockwise
      ? { top: right, right: bottom, bottom: left, left: top }
      : { top: left, right: top, bottom: right, left: bottom };
  return {
    ...style,
    margin: turn(style.margin),
    border: turn(style.border),
    padding: turn(style.padding),
    inset: turn(style.inset),
    width: style.height,
    minWidth: style.minHeight,
    maxWidth: style.maxHeight,
    height: style.width,
    minHeight: style.minWidth,
    maxHeight: style.maxWidth,
  };
}
