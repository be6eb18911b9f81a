import { checkLimit, LIMITS } from '../base/limits.js';

/** What holds no elements or words, a start tag with its name, or a word. */
const PIECES = /<(script|style)\b.*?(?:<\/\1|$)|<!--.*?(?:-->|$)|<\/[^>]*>?|<([a-z][^\s/>]*)[^>]*>?|(<?[^\s<]+)/gis;

/** A quick look that spares all but huge inputs the count. */
function mayBeOver(html: string): boolean {
  if (html.length > LIMITS.words * 2) return true;
  let tags = 0;
  for (let at = html.indexOf('<'); at >= 0; at = html.indexOf('<', at + 1)) tags++;
  return tags > LIMITS.rows;
}

/** Refuses a huge input before its tree takes any memory. The tree counts implied elements too. */
export function checkCounts(html: string): void {
  if (!mayBeOver(html)) return;
  const counts = { elements: 0, rows: 0, cells: 0, words: 0 };
  const count = (limit: keyof typeof counts) => checkLimit(limit, ++counts[limit]);
  for (const [, , tag, word] of html.matchAll(PIECES)) {
    if (word) count('words');
    if (!tag) continue;
    count('elements');
    if (/^t[rdh]$/i.test(tag)) count(/r/i.test(tag) ? 'rows' : 'cells');
  }
}
