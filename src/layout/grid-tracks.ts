// https://drafts.csswg.org/css-grid-1/#algo-track-sizing
import type { GridTemplate, GridTrack, TrackBreadth } from '../style/values.js';
import type { Widths } from './context.js';
import type { TrackRange } from './grid-placement.js';
import { largest, share, sum, used } from './units.js';

/** What an item asks of the tracks that it spans. */
export interface Demand extends TrackRange, Widths {}

/** A definite size, or which of its intrinsic sizes the container is being measured for. */
export type GridRoom = number | 'min' | 'max';

interface Track {
  readonly definition: GridTrack;
  readonly flex: number;
  size: number;
  limit: number;
}

function fixedBreadth(breadth: TrackBreadth, room: GridRoom): number | undefined {
  if (typeof breadth === 'number') return breadth;
  return typeof breadth === 'object' && 'resolve' in breadth && typeof room === 'number'
    ? used(breadth, room)
    : undefined;
}

export function explicitTracks(template: GridTemplate, room: GridRoom, gap: number, itemCount: number): GridTrack[] {
  const length = (tracks: readonly GridTrack[]): number =>
    sum(tracks, ({ min, max }) => (fixedBreadth(max, room) ?? fixedBreadth(min, room) ?? 0) + gap);
  const plain = template.filter((entry) => 'min' in entry);
  return template.flatMap((entry) => {
    if ('min' in entry) return [entry];
    const fitting =
      typeof room === 'number' ? Math.floor((room + gap - length(plain)) / Math.max(1, length(entry.autoRepeat))) : 1;
    const count = Math.max(1, Math.min(fitting, entry.fit ? Math.ceil(itemCount / entry.autoRepeat.length) : 1000));
    return Array.from({ length: count }, () => entry.autoRepeat).flat();
  });
}

export function sizeTracks(
  definitions: readonly GridTrack[],
  demands: readonly Demand[],
  room: GridRoom,
  gap: number,
  stretchesAuto: boolean,
): number[] {
  const tracks = definitions.map((definition): Track => {
    const { min, max } = definition;
    const size = fixedBreadth(min, room) ?? 0;
    return {
      definition,
      flex: typeof max === 'object' && 'fr' in max ? max.fr : 0,
      size,
      limit: Math.max(size, fixedBreadth(max, room) ?? 0),
    };
  });
  for (const demand of demands.toSorted((first, second) => first.end - first.start - (second.end - second.start))) {
    growForItem(tracks.slice(demand.start, demand.end), demand, room, gap);
  }
  const free = (): number =>
    typeof room === 'number'
      ? room - sum(tracks, (track) => track.size + gap) + gap
      : room === 'max'
        ? Number.POSITIVE_INFINITY
        : 0;

  const growable = tracks
    .filter((track) => track.flex === 0)
    .sort((first, second) => first.limit - first.size - (second.limit - second.size));
  for (const [index, track] of growable.entries()) {
    track.size += Math.max(0, Math.min(track.limit - track.size, free() / (growable.length - index)));
  }
  const flexible = tracks.filter((track) => track.flex > 0);
  if (room !== 'min') {
    const fraction =
      room === 'max'
        ? largest(
            demands,
            ({ start, end, max }) => fractionFilling(tracks.slice(start, end), max, gap),
            largest(flexible, (track) => track.size / Math.max(1, track.flex)),
          )
        : fractionFilling(tracks, room, gap);
    for (const track of flexible) track.size = Math.max(track.size, fraction * track.flex);
  }
  if (stretchesAuto && typeof room === 'number' && free() > 0) {
    share(
      free(),
      tracks.filter(({ definition }) => definition.max === 'auto'),
      () => 1,
      (track, part) => {
        track.size += part;
      },
    );
  }
  return tracks.map((track) => track.size);
}

function growForItem(spanned: readonly Track[], demand: Demand, room: GridRoom, gap: number): void {
  const flexible = spanned.filter((track) => track.flex > 0);
  const grow = (key: 'size' | 'limit', bound: 'min' | 'max', usesMax: boolean): void => {
    const open = (flexible.length > 0 ? flexible : spanned).filter(
      ({ definition }) => fixedBreadth(definition[bound], room) === undefined,
    );
    const missing = (usesMax ? demand.max : demand.min) - sum(spanned, (track) => track[key] + gap) + gap;
    if (missing <= 0) return;
    share(
      missing,
      open,
      (track) => track.flex,
      (track, part) => {
        track[key] += part;
        track.limit = Math.max(track.limit, track.size);
      },
    );
  };
  grow(
    'size',
    'min',
    spanned.some(({ definition }) => definition.min === 'max-content'),
  );
  grow(
    'limit',
    'max',
    spanned.some(({ definition }) => definition.max !== 'min-content'),
  );
}

/** The size of 1fr at which these tracks fill `room`. */
function fractionFilling(tracks: readonly Track[], room: number, gap: number): number {
  let flexible = tracks.filter((track) => track.flex > 0);
  while (flexible.length > 0) {
    const left = room - sum(tracks, (track) => track.size + gap) + gap + sum(flexible, (track) => track.size);
    const fraction =
      left /
      Math.max(
        1,
        sum(flexible, (track) => track.flex),
      );
    const roomy = flexible.filter((track) => fraction * track.flex >= track.size);
    if (roomy.length === flexible.length) return fraction;
    flexible = roomy;
  }
  return 0;
}
