// A set of code points, as the sorted bounds of its ranges: in at even positions, out at odd ones.

/** The gaps between bounds in base 36, which keeps an index of thousands of fonts small. */
export function encodeCoverage(sortedCodePoints: Uint32Array): string {
  const bounds: number[] = [];
  for (const codePoint of sortedCodePoints) {
    if (codePoint <= (bounds.at(-1) ?? -1)) bounds[bounds.length - 1] = codePoint + 1;
    else bounds.push(codePoint, codePoint + 1);
  }
  return bounds.map((bound, index) => (bound - (bounds[index - 1] ?? 0)).toString(36)).join(' ');
}

export function decodeCoverage(encoded: string): Uint32Array {
  let bound = 0;
  return Uint32Array.from(encoded ? encoded.split(' ') : [], (gap) => {
    bound += Number.parseInt(gap, 36);
    return bound;
  });
}

export function isCovered(bounds: Uint32Array, codePoint: number): boolean {
  let [low, high] = [0, bounds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((bounds[middle] ?? 0) <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}
