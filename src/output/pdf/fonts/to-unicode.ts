import type { Code } from './used-font.js';

/** A CMap allows no longer block, and no longer string. */
const BLOCK_LENGTH = 100;
const LONGEST_TEXT = 256;
/** For the later glyphs of a cluster. A viewer that ignores ActualText would otherwise copy their codes. */
const NO_TEXT = '\u200b';

export function utf16Hex(text: string): string {
  let hex = '';
  for (let index = 0; index < text.length; index++) hex += text.charCodeAt(index).toString(16).padStart(4, '0');
  return hex;
}

export function toUnicodeMap(codes: readonly Code[]): string {
  const blocks: string[] = [];
  for (let start = 0; start < codes.length; start += BLOCK_LENGTH) {
    const pairs = codes
      .slice(start, start + BLOCK_LENGTH)
      .map(({ hex, text }) => `<${hex}><${utf16Hex(text.slice(0, LONGEST_TEXT) || NO_TEXT)}>`);
    blocks.push(`${pairs.length} beginbfchar`, ...pairs, 'endbfchar');
  }
  return [
    '/CIDInit /ProcSet findresource begin',
    '12 dict begin',
    'begincmap',
    '/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def',
    '/CMapName /Adobe-Identity-UCS def',
    '/CMapType 2 def',
    '1 begincodespacerange',
    '<0000><ffff>',
    'endcodespacerange',
    ...blocks,
    'endcmap',
    'CMapName currentdict /CMap defineresource pop',
    'end',
    'end',
  ].join('\n');
}
