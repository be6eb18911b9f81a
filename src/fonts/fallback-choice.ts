// Which installed family to take for a character that neither the page's fonts nor the built-in ones have.
import type { IndexedFace } from './discovery/font-set.js';
import { cheapest } from './matching.js';

/** Han characters have other shapes in each of these regions, and a font's name tells which it follows. */
const REGIONAL_NAMES: readonly (readonly [language: RegExp, family: RegExp])[] = [
  [/^zh\b.*-(hk|mo)\b|^yue\b/i, /\bHK\b|HKSCS/],
  [/^zh\b.*-(hant|tw)\b/i, /\b(TC|TW)\b|JhengHei|MingLiU/],
  [/^zh\b/i, /\b(SC|CN|GB)\b|YaHei|SimSun|WenQuanYi/],
  [/^ko\b/i, /\bKR?\b|Malgun|Nanum|Apple SD Gothic/],
  [/^ja\b/i, /\bJP\b|Hiragino(?!.*(GB|CNS))|Yu Gothic|Meiryo|^IPA|Takao/],
];

/** These have a placeholder or a crude glyph for everything. */
const LAST_RESORT = /^\.|Last ?Resort|Unifont|Adobe (Blank|NotDef)/i;
const PLAIN = /Sans|Gothic|Hei|\bUI\b|PingFang/;
const SPECIAL_PURPOSE = /Mono|Display|Looped|Unjoined/;
const BLOCK_SIZE = 128;
const SAMPLE_STEP = 4;

/** A font that has most of the character's neighbours was made for its script, and will serve the whole word. */
function neighboursCovered(face: IndexedFace, codePoint: number): number {
  const first = codePoint - (codePoint % BLOCK_SIZE);
  let count = 0;
  for (let offset = 0; offset < BLOCK_SIZE; offset += SAMPLE_STEP) if (face.mayCover(first + offset)) count++;
  return count;
}

/** Takes the faces that have the character, and gives those of the most suitable family. */
export function chooseFallback(faces: readonly IndexedFace[], codePoint: number, language: string): IndexedFace[] {
  const regional = REGIONAL_NAMES.find(([pattern]) => pattern.test(language))?.[1];
  const costs: ((face: IndexedFace) => number)[] = [
    ({ family }) => Number(LAST_RESORT.test(family)),
    ({ family }) => Number(!regional?.test(family)),
    ({ family }) => Number(!PLAIN.test(family)) + 2 * Number(SPECIAL_PURPOSE.test(family)),
    (face) => -Math.round(neighboursCovered(face, codePoint) / 4),
  ];
  const [best] = costs.reduce(cheapest, faces);
  return faces.filter((face) => face.family === best?.family);
}
