// The bidirectional algorithm: https://drafts.csswg.org/css-writing-modes-4/#text-direction
import bidiModule, { type Bidi } from 'bidi-js';
import type { Paragraph } from '../../boxes/index.js';
import type { ComputedStyle } from '../../style/computed.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

// Its type declarations describe an ES module, but are published as CommonJS.
const bidiFactory = bidiModule as unknown as () => Bidi;
let bidi: Bidi | undefined;

/** The control characters that stand for an element's `unicode-bidi`, before and after its content. */
function controls({ unicodeBidi, direction }: ComputedStyle): readonly [string, string] {
  const rtl = direction === 'rtl';
  const override = rtl ? '\u202e' : '\u202d';
  switch (unicodeBidi) {
    case 'normal':
      return ['', ''];
    case 'embed':
      return [rtl ? '\u202b' : '\u202a', '\u202c'];
    case 'isolate':
      return [rtl ? '\u2067' : '\u2066', '\u2069'];
    case 'bidi-override':
      return [override, '\u202c'];
    case 'isolate-override':
      return [`\u2068${override}`, '\u202c\u2069'];
    case 'plaintext':
      return ['\u2068', '\u2069'];
  }
}

/** With `unicode-bidi: plaintext`, a paragraph runs as its first letter does. */
export function runsRightToLeft(text: string, { unicodeBidi, direction }: ComputedStyle): boolean {
  return unicodeBidi === 'plaintext' ? RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '') : direction === 'rtl';
}

/** The embedding level at each offset of the text; undefined when all of it runs left to right. */
export function embeddingLevels({ text, items }: Paragraph, style: ComputedStyle): Uint8Array | undefined {
  const hasRtlElement = items.some((item) => item.kind === 'open' && item.box.style.direction === 'rtl');
  if (style.direction === 'ltr' && !hasRtlElement && !RIGHT_TO_LEFT.test(text)) return undefined;

  let marked = style.unicodeBidi.endsWith('override') ? controls({ ...style, unicodeBidi: 'bidi-override' })[0] : '';
  const starts = items.map((item) => {
    if (item.kind === 'open' || item.kind === 'close') marked += controls(item.box.style)[item.kind === 'open' ? 0 : 1];
    const start = marked.length;
    marked += text.slice(item.start, item.end);
    return start;
  });
  bidi ??= bidiFactory();
  const resolved = bidi.getEmbeddingLevels(marked, style.unicodeBidi === 'plaintext' ? 'auto' : style.direction).levels;
  const levels = new Uint8Array(text.length);
  for (const [index, item] of items.entries()) {
    const start = starts[index] ?? 0;
    levels.set(resolved.subarray(start, start + item.end - item.start), item.start);
  }
  return levels;
}

/** Rule L2: from the highest level down to 1, reverse each run at that level or above. */
export function toVisualOrder<Item extends { readonly level: number }>(logical: readonly Item[]): readonly Item[] {
  const highest = logical.reduce((level, item) => Math.max(level, item.level), 0);
  let items = logical;
  for (let level = highest; level > 0; level--) {
    const reordered: Item[] = [];
    let run: Item[] = [];
    for (const item of items) {
      if (item.level >= level) run.push(item);
      else {
        reordered.push(...run.reverse(), item);
        run = [];
      }
    }
    items = reordered.concat(run.reverse());
  }
  return items;
}
