// The OpenType features that a segment is shaped with.
import type { Feature } from '../harfbuzz/shape.js';
import type { FontRequest } from '../types.js';
import { isCursive } from './scripts.js';
import { hasSmallCaps, type Segment } from './segments.js';

const OPENING = '〈《「『【〔〖〘〚〝（［｛｟';
const CLOSING = '〉》」』】〕〗〙〛〞〟）］｝｠、。，．';
const MIDDLE = '・\u3000';
/** Full-width punctuation that gives up its blank half beside another: CSS's `text-spacing-trim: normal`. */
const TRIMMED = new RegExp(
  `(?<=[${OPENING}${CLOSING}${MIDDLE}])[${OPENING}]|[${CLOSING}](?=[${CLOSING}${MIDDLE}])`,
  'g',
);

/** `shaped` is the string in HarfBuzz's buffer. Of two settings of one feature, the later wins. */
export function featuresFor(request: FontRequest, segment: Segment, shaped: string): Feature[] {
  const features: Feature[] = [];
  if (request.letterSpacing !== 0 && !isCursive(segment.script)) {
    for (const tag of ['liga', 'clig', 'calt']) features.push([tag, 0]);
  }
  if (request.caps !== 'normal' && hasSmallCaps(segment.face, request.caps)) {
    features.push(['smcp', 1]);
    if (request.caps === 'all-small-caps') features.push(['c2sc', 1]);
  }
  if (segment.face.face.typeface.face.hasFeature('halt')) {
    for (const { index } of shaped.matchAll(TRIMMED)) features.push(['halt', 1, index]);
  }
  return [...features, ...request.features];
}
