// The OpenType features that a segment is shaped with.
import type * as HarfBuzz from 'harfbuzzjs';
import { hb } from '../harfbuzz.js';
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
export function featuresFor(request: FontRequest, segment: Segment, shaped: string): HarfBuzz.Feature[] {
  const features: HarfBuzz.Feature[] = [];
  if (request.letterSpacing !== 0 && !isCursive(segment.script)) {
    for (const tag of ['liga', 'clig', 'calt']) features.push(new hb.Feature(tag, 0));
  }
  if (request.caps !== 'normal' && hasSmallCaps(segment.face, request.caps)) {
    features.push(new hb.Feature('smcp'));
    if (request.caps === 'all-small-caps') features.push(new hb.Feature('c2sc'));
  }
  if (segment.face.face.typeface.hasFeature('halt')) {
    for (const { index } of shaped.matchAll(TRIMMED)) features.push(new hb.Feature('halt', 1, index, index + 1));
  }
  for (const [tag, value] of request.features) features.push(new hb.Feature(tag, value));
  return features;
}
