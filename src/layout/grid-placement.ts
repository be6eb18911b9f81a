// https://drafts.csswg.org/css-grid-1/#auto-placement-algo
import type { Box } from '../boxes/index.js';
import type { GridLine } from '../style/values.js';
import { clamp, largest } from './units.js';

const MAX_TRACKS = 1000;

/** Tracks from `start` up to `end`, counted from 0. */
export interface TrackRange {
  readonly start: number;
  readonly end: number;
}

export interface GridArea {
  readonly box: Box;
  readonly columns: TrackRange;
  readonly rows: TrackRange;
}

interface Request {
  readonly start: number | undefined;
  readonly span: number;
}

function resolveLines([first, last]: readonly [GridLine, GridLine], explicit: number): Request {
  const lineOf = (line: GridLine): number | undefined =>
    line === 'auto' || !('line' in line)
      ? undefined
      : clamp(line.line > 0 ? line.line - 1 : explicit + 1 + line.line, 0, MAX_TRACKS);
  const spanOf = (line: GridLine): number | undefined =>
    line !== 'auto' && 'span' in line ? Math.min(line.span, MAX_TRACKS) : undefined;
  const [start, end] = [lineOf(first), lineOf(last)];
  if (start !== undefined && end !== undefined)
    return { start: Math.min(start, end), span: Math.max(1, Math.abs(end - start)) };
  const span = spanOf(first) ?? spanOf(last) ?? 1;
  return { start: end === undefined ? start : Math.max(0, end - span), span };
}

/** Items fill each row in turn, or with `byColumn`, each column. "Major" is the axis that grows. */
export function placeItems(
  boxes: readonly Box[],
  columnCount: number,
  rowCount: number,
  byColumn: boolean,
): GridArea[] {
  const items = boxes.map((box) => {
    const [column, row] = [resolveLines(box.style.gridColumn, columnCount), resolveLines(box.style.gridRow, rowCount)];
    return byColumn ? { box, minor: row, major: column } : { box, minor: column, major: row };
  });
  const minorCount = largest(items, ({ minor }) => (minor.start ?? 0) + minor.span, byColumn ? rowCount : columnCount);
  const taken: boolean[][] = [];
  const areas = new Map<Box, GridArea>();
  type Item = (typeof items)[number];

  const tryAt = (item: Item, major: number, minor: number, overlaps = false): boolean => {
    const [majors, minors] = [
      { start: major, end: major + item.major.span },
      { start: minor, end: minor + item.minor.span },
    ];
    if (
      !overlaps &&
      taken.slice(majors.start, majors.end).some((line) => line.slice(minors.start, minors.end).includes(true))
    )
      return false;
    for (let index = majors.start; index < majors.end; index++) {
      const line = taken[index] ?? [];
      line.length = Math.max(line.length, minors.end);
      taken[index] = line.fill(true, minors.start, minors.end);
    }
    areas.set(item.box, { box: item.box, columns: byColumn ? majors : minors, rows: byColumn ? minors : majors });
    return true;
  };

  for (const item of items) {
    if (item.major.start !== undefined && item.minor.start !== undefined)
      tryAt(item, item.major.start, item.minor.start, true);
  }
  for (const item of items) {
    if (item.major.start === undefined || item.minor.start !== undefined) continue;
    for (let minor = 0; !tryAt(item, item.major.start, minor); ) minor++;
  }
  let [major, minor] = [0, 0];
  for (const item of items) {
    if (item.major.start !== undefined) continue;
    const fixed = item.minor.start;
    if (fixed !== undefined && fixed < minor) major++;
    minor = fixed ?? minor;
    while (minor + item.minor.span > minorCount || !tryAt(item, major, minor)) {
      if (fixed === undefined && minor + item.minor.span < minorCount) minor++;
      else [major, minor] = [major + 1, fixed ?? 0];
    }
  }
  return boxes.flatMap((box) => areas.get(box) ?? []);
}
