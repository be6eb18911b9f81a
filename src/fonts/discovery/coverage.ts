// A set of code points, as the sorted bounds of its ranges: in at even positions, out at odd ones. Each bound is
// written with the same number of digits, so the text is searched as it is stored, with nothing to decode.

const DIGITS = 4;

function written(codePoint: number): string {
  return codePoint.toString(36).padStart(DIGITS, '0');
}

export function encodeCoverage(sortedCodePoints: Uint32Array): string {
  const bounds: number[] = [];
  for (const codePoint of sortedCodePoints) {
    if (codePoint <= (bounds.at(-1) ?? -1)) bounds[bounds.length - 1] = codePoint + 1;
    else bounds.push(codePoint, codePoint + 1);
  }
  return bounds.map(written).join('');
}

export function isCovered(coverage: string, codePoint: number): boolean {
  const sought = written(codePoint);
  let low = 0;
  let high = coverage.length / DIGITS;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (coverage.slice(DIGITS * middle, DIGITS * (middle + 1)) <= sought) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}
