/** x, y, width and height, in px from the body's corner. */
export type Quad = [number, number, number, number];

/** Where an element's box is, and around the text directly in it. By the element's index in the body, from 0 for the body. */
export type Boxes = Record<string, { readonly box?: Quad; readonly text?: Quad }>;

/** What differs by more than `tolerance` px, a line each. */
export function differences(expected: Boxes, actual: Boxes, tolerance: number): string[] {
  return Object.entries(expected).flatMap(([key, wanted]) =>
    (['box', 'text'] as const).flatMap((part) => {
      const [first, second] = [wanted[part], actual[key]?.[part]];
      const isClose = !first || second?.every((value, index) => Math.abs(value - (first[index] ?? 0)) <= tolerance);
      const shown = second?.map((value) => Number(value.toFixed(2))).join(' ');
      return isClose ? [] : [`${key} ${part}: Chromium has ${first.join(' ')}, tabfig ${shown ?? 'nothing'}`];
    }),
  );
}
