import { NO_SIDES, SIDES, type Sides } from '../base/geometry.js';
import type { ComputedStyle, Overflow } from '../style/computed.js';
import type { Length } from '../style/values.js';
import type { Fragment } from './fragments.js';
import { used } from './units.js';

/** The border and padding around a content box. */
export interface Frame {
  readonly border: Sides;
  readonly padding: Sides;
  readonly left: number;
  readonly top: number;
  /** Both sides together. */
  readonly horizontal: number;
  readonly vertical: number;
}

export function makeFrame(border: Sides, padding: Sides): Frame {
  const left = border.left + padding.left;
  const top = border.top + padding.top;
  const horizontal = left + border.right + padding.right;
  return { border, padding, left, top, horizontal, vertical: top + border.bottom + padding.bottom };
}

function isAbsolute(sides: Sides<Length | 'auto'>): boolean {
  return SIDES.every((side) => typeof sides[side] !== 'object');
}

function resolveSides({ top, right, bottom, left }: Sides<Length | 'auto'>, base: number): Sides {
  if (top === 0 && right === 0 && bottom === 0 && left === 0) return NO_SIDES;
  return { top: used(top, base), right: used(right, base), bottom: used(bottom, base), left: used(left, base) };
}

const frames = new WeakMap<ComputedStyle, Frame>();

/** Percentages are of the container's width, on all sides. */
export function frameOf(style: ComputedStyle, containerWidth: number): Frame {
  const known = frames.get(style);
  if (known) return known;
  const { top, right, bottom, left } = style.border;
  const border = resolveSides({ top: top.width, right: right.width, bottom: bottom.width, left: left.width }, 0);
  const frame = makeFrame(border, resolveSides(style.padding, containerWidth));
  if (isAbsolute(style.padding)) frames.set(style, frame);
  return frame;
}

/** `auto` counts as zero. */
export function marginOf(style: ComputedStyle, containerWidth: number): Sides {
  return resolveSides(style.margin, containerWidth);
}

export function scrolls(overflow: Overflow): boolean {
  return overflow === 'auto' || overflow === 'scroll';
}

export function clips(overflow: Overflow): boolean {
  return overflow === 'hidden' || overflow === 'clip';
}

export function isScrollContainer({ overflowX }: ComputedStyle): boolean {
  return overflowX !== 'visible' && overflowX !== 'clip';
}

/** Moves a relatively positioned fragment from where the flow put it. */
export function applyRelativeOffset(fragment: Fragment, style: ComputedStyle, width: number, height = 0): void {
  if (style.position !== 'relative') return;
  const { top, right, bottom, left } = style.inset;
  const fromRight = left === 'auto' || (right !== 'auto' && style.direction === 'rtl');
  fragment.x += fromRight ? -used(right, width) : used(left, width);
  fragment.y += top === 'auto' ? -used(bottom, height) : used(top, height);
}
