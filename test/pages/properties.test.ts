// TABFIG_SEEDS=5000 runs more of them.
import { expect, test } from 'vitest';
import { Random } from '../../scripts/random.js';
import { paintedFigure, range } from './support.js';

/** Words of body cells are `v1`, `v2`... in reading order. Stubs, labels and rowspans, which may repeat, are `x1`... */
function randomCase(seed: number) {
  const random = new Random(seed);
  const columns = random.pick(1, 2, 3, 5, 9, 16);
  const cells: string[][] = [];
  const repeatable: string[] = [];
  let count = 0;
  const label = (most = 2) => random.repeat(1, most, () => `x${repeatable.push(`x${repeatable.length + 1}`)}`, ' ');
  const value = () => {
    const words = range(1, random.chance(0.02) ? random.integer(20, 120) : random.pick(1, 1, 1, 3)).map(
      () => `v${++count}`,
    );
    cells.push(words);
    const text = words.join(random.pick(' ', ' ', '<br>'));
    const picture = random.maybe(
      0.01,
      `<svg width=20 height=${random.integer(10, 600)}><rect width="100%" height="100%"/></svg>`,
    );
    return (
      random.pick(text, text, text, `<p>${text}</p>`, `<div style="border:1px solid;padding:3px">${text}</div>`) +
      picture
    );
  };
  const sometimes = (chance: number, make: () => string) => (random.chance(chance) ? make() : '');
  const wholeRow = (most = 2) => `<tr><td colspan=${columns}>${label(most)}`;
  const group = () => {
    const rowCount = random.pick(1, 2, 4, 15);
    const busyUntil = Array(columns).fill(0);
    const rows = range(0, rowCount - 1).map((row) => {
      let html = `<tr style="${random.maybe(0.02, random.pick('break-before:page', 'break-after:avoid', 'height:150px'))}">`;
      for (let column = 0; column < columns; column++) {
        if (busyUntil[column] > row) continue;
        const rowSpan = random.chance(0.04) ? random.integer(2, 12) : 1;
        busyUntil[column] = Math.min(rowCount, row + rowSpan);
        const text = rowSpan > 1 ? label(random.pick(2, 2, 40)) : column === 0 ? label() : value();
        html += `<td rowspan=${busyUntil[column] - row} valign=${random.pick('top', 'middle', 'bottom', 'baseline')}>${text}`;
      }
      return html;
    });
    return `<tbody>${random.chance(0.5) ? wholeRow() : ''}${rows.join('')}`;
  };
  const table = () =>
    [
      `<table border=${random.integer(0, 3)} cellpadding=${random.integer(2, 8)} style="${random.maybe(0.6, 'border-collapse:collapse;')}`,
      `${random.maybe(0.2, 'width:100%;')}${random.maybe(0.1, 'table-layout:fixed;')}font:${random.integer(10, 18)}px Arial">`,
      sometimes(
        0.3,
        () => `<caption style="caption-side:${random.pick('top', 'bottom')}">${label(random.pick(3, 30))}</caption>`,
      ),
      sometimes(
        0.8,
        () => `<thead>${random.repeat(1, 3, () => `<tr>${random.repeat(columns, columns, () => `<th>${label()}`)}`)}`,
      ),
      random.repeat(1, 3, group),
      sometimes(0.4, () => `<tfoot>${wholeRow(random.pick(3, 40))}`),
      '</table>',
    ].join('');
  const html = random.repeat(1, random.pick(1, 1, 3), () => (random.chance(0.2) ? `<p>${value()}</p>` : '') + table());
  const options = {
    maxWidth: random.pick(1.5, 3, 6),
    maxHeight: random.pick(1, 2, 3, 6),
    overflow: random.pick('auto', 'auto', 'scale', 'split'),
    notes: random.pick('last', 'every'),
    repeatTitle: random.chance(0.3),
    singlePage: random.chance(0.05),
    firstHeight: random.chance(0.2) ? random.pick(0.5, 1, 2) : undefined,
  };
  return { html, options, cells, repeatable };
}

test.each(range(1, Number(process.env.TABFIG_SEEDS ?? 80)))('random table %i', async (seed) => {
  const { html, options, cells, repeatable } = randomCase(seed);
  const { figure, words, texts } = await paintedFigure(html, options);

  for (const [index, { width, height }] of figure.pages.entries()) {
    expect(width).toBeLessThanOrEqual(options.maxWidth * 72 + 0.001);
    expect(height).toBeLessThanOrEqual(options.maxHeight * 72 + 0.001);
    const page = words[index];
    expect(page.filter((word) => word.left < 0 || word.top < 0 || word.right > width || word.bottom > height)).toEqual(
      [],
    );
    const overlaps = (a, b) => a.left < b.right - 0.1 && b.left < a.right - 0.1 && a.top < b.bottom && b.top < a.bottom;
    expect(page.filter((word, at) => page.some((other, otherAt) => otherAt < at && overlaps(word, other)))).toEqual([]);
  }
  if (options.firstHeight && !figure.warnings.some(({ code }) => code === 'first-page-too-short')) {
    expect(figure.pages[0].height).toBeLessThanOrEqual(options.firstHeight * 72 + 0.001);
  }

  const shown = texts.flat();
  expect(shown.filter((word) => word.startsWith('v')).sort()).toEqual(cells.flat().sort());
  const seen = new Set(shown);
  expect(repeatable.filter((word) => !seen.has(word))).toEqual([]);

  // A cell's words are in order, and on each page the cells are.
  const position = new Map(shown.map((word, at) => [word, at]));
  const isSorted = (numbers: number[]) => numbers.every((number, at) => at === 0 || numbers[at - 1] < number);
  expect(cells.filter((cell) => !isSorted(cell.map((word) => position.get(word))))).toEqual([]);
  const numbersOn = (page: string[]) =>
    page.filter((word) => word.startsWith('v')).map((word) => Number(word.slice(1)));
  expect(texts.map(numbersOn).filter((numbers) => !isSorted(numbers))).toEqual([]);
});
