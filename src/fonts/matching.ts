// Chooses among a family's faces: https://drafts.csswg.org/css-fonts-4/#font-style-matching
import type { Typeface } from './typeface.js';
import type { FontRequest } from './types.js';

export type Range = readonly [min: number, max: number];

export interface FaceStyle {
  readonly weight: Range;
  readonly stretch: Range;
  readonly italic: boolean;
}

export type WantedStyle = Pick<FontRequest, 'weight' | 'stretch' | 'italic'>;

/** A face that can be matched without opening its file. */
export interface FaceSource extends FaceStyle {
  /** Set where a `@font-face` rule declares the style: what it leaves open is the font's to decide. */
  readonly declared?: { readonly weight: Range | undefined; readonly stretch: Range | undefined };
  /** False if it is known, without opening the file, to lack the character. */
  mayCover(codePoint: number): boolean;
  /** Undefined if the file can't be read. */
  open(): Typeface | undefined;
}

export function clamp(value: number, [min, max]: Range): number {
  return Math.min(max, Math.max(min, value));
}

/** Greater than any distance, to put the faces on one side of the wanted value after those on the other. */
const WRONG_SIDE = 10_000;

function stretchDistance(face: FaceStyle, wanted: number): number {
  const difference = clamp(wanted, face.stretch) - wanted;
  return Math.abs(difference) + ((wanted <= 100 ? difference > 0 : difference < 0) ? WRONG_SIDE : 0);
}

function weightDistance(face: FaceStyle, wanted: number): number {
  const weight = clamp(wanted, face.weight);
  const distance = Math.abs(weight - wanted);
  if (wanted > 500) return distance + (weight < wanted ? WRONG_SIDE : 0);
  if (wanted < 400) return distance + (weight > wanted ? WRONG_SIDE : 0);
  if (weight > 500) return distance + 2 * WRONG_SIDE;
  return distance + (weight < wanted ? WRONG_SIDE : 0);
}

/** All the items that tie for the least cost, in their order. */
export function cheapest<Item>(items: readonly Item[], cost: (item: Item) => number): Item[] {
  const costs = items.map(cost);
  const least = costs.reduce((first, second) => Math.min(first, second), Infinity);
  return items.filter((_, index) => costs[index] === least);
}

/** The faces that suit the style best. Several tie where each holds a part of Unicode. */
export function bestFaces<Face extends FaceStyle>(faces: readonly Face[], wanted: WantedStyle): Face[] {
  const byStretch = cheapest(faces, (face) => stretchDistance(face, wanted.stretch));
  const bySlant = cheapest(byStretch, (face) => Number(face.italic !== wanted.italic));
  return cheapest(bySlant, (face) => weightDistance(face, wanted.weight));
}

/** Names compare without case and spaces, so "LatinModernRoman" finds "Latin Modern Roman". */
export function nameKey(name: string): string {
  return name.toLowerCase().replaceAll(' ', '');
}
