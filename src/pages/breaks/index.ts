// Breaks laid-out fragments into pages. Nothing is laid out again: parts are moved, and repeated where a reader needs them.
import { scaling } from '../../base/geometry.js';
import { checkLimit } from '../../base/limits.js';
import { anonymousBlock } from '../../boxes/index.js';
import {
  type BlockLevelFragment,
  childFragments,
  type Fragment,
  type TableFragment,
  UNIT,
} from '../../layout/index.js';
import { type Container, flowRemainder, reachOf, wrap } from './flow.js';
import { hasForcedBreak } from './hints.js';
import { type BreakContext, LEAST_USEFUL_SHARE, type Remainder, type Room, type Taken } from './remainder.js';
import { tableRemainder } from './table/index.js';

export type { BreakContext };
export { hasForcedBreak };

/** One fragment for each page. The first page is `first` tall, unless nothing fits in that. */
export function paginate(root: BlockLevelFragment, first: number, full: number, context: BreakContext): Fragment[] {
  const pages: Fragment[] = [];
  const whole: Room = { height: full, full, isEmpty: true, isLastResort: true };
  let rest: Remainder | undefined = remainderOf(root, context);
  let taken = first < full ? rest.take({ ...whole, height: first, isLastResort: false }) : undefined;
  while (rest) {
    taken ??= rest.take(whole);
    if (!taken) throw new Error('a fragment refused an empty page');
    checkLimit('pages', pages.push({ ...taken.part, y: 0 }));
    [rest, taken] = [taken.rest, undefined];
  }
  return pages;
}

export function remainderOf(fragment: Fragment, context: BreakContext): Remainder {
  const height = reachOf(fragment);
  let inParts: Remainder | undefined;
  return {
    height,
    take(room) {
      const isForced = hasForcedBreak(fragment, context);
      if (!isForced) {
        if (height <= room.height + UNIT) return { part: fragment, height, rest: undefined };
        if (!room.isEmpty && !room.isLastResort && height <= room.full && staysWhole(fragment, room)) return undefined;
      }
      inParts ??= partsOf(fragment, isForced || room.isLastResort, context);
      if (inParts) return inParts.take(room);
      return room.isLastResort ? shrunk(fragment, height, room) : undefined;
    },
  };
}

/** A table that fits on a page is moved there, unless that would leave this one half empty. */
function staysWhole(fragment: Fragment, room: Room): boolean {
  if (fragment.kind !== 'box' && fragment.kind !== 'table') return false;
  return fragment.box.style.breakInside === 'avoid' || (fragment.kind === 'table' && room.height <= room.full / 2);
}

function partsOf(fragment: Fragment, opensLines: boolean, context: BreakContext): Remainder | undefined {
  if ('box' in fragment && fragment.box.style.transform) return undefined;
  const flow = (container: Container) => flowRemainder(container, context);
  switch (fragment.kind) {
    case 'table':
      return tableRemainder([fragment], context);
    case 'box':
      if (context.splitTables.has(fragment.box)) {
        const parts = fragment.children.filter((child): child is TableFragment => child.kind === 'table');
        return tableRemainder(
          parts.map((part) => ({ ...part, x: fragment.x + part.x })),
          context,
        );
      }
      return fragment.turn || fragment.children.length === 0 ? undefined : flow(fragment);
    case 'line':
    case 'inline':
      return opensLines && holdsBox(fragment) ? flow(fragment) : undefined;
    default:
      return undefined;
  }
}

function holdsBox(fragment: Fragment): boolean {
  return childFragments(fragment).some((child) => child.kind === 'box' || child.kind === 'table' || holdsBox(child));
}

/** What can't be broken, such as a picture, is scaled to the page. */
function shrunk(fragment: Fragment, height: number, room: Room): Taken {
  const target = Math.max(room.height, room.full * LEAST_USEFUL_SHARE);
  const style = styleIn(fragment);
  if (height <= target || !style) return { part: fragment, height: Math.min(height, target), rest: undefined };
  const scale = target / height;
  const rect = { x: fragment.x, y: 0, width: fragment.width * scale, height: target };
  const part = { ...wrap(anonymousBlock(style, []), rect, [{ ...fragment, x: 0, y: 0 }]), turn: scaling(scale) };
  return { part, height: target, rest: undefined };
}

/** Undefined for a line with nothing on it. */
function styleIn(fragment: Fragment): BlockLevelFragment['box']['style'] | undefined {
  if (fragment.kind === 'line') return fragment.children[0] && styleIn(fragment.children[0]);
  return fragment.kind === 'text' ? fragment.style : fragment.box.style;
}
