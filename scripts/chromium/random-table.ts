// Awkward tables, from a seed: spans, widths, borders, and blocks, inlines, floats and flex boxes in the cells.
import { Random } from '../random.js';

const WORDS = [
  'a',
  'of',
  'dose',
  'Total',
  '12.5',
  '(0.3,',
  '1.7)',
  'well-known',
  'placebo',
  'Wave',
  'interquartile',
  '95%',
  'x/y',
];

/** Chromium mistakes one edge for another when no border at all reaches a collapsed table's last column. */
const COLLAPSE = 'border-collapse:collapse;border:0 solid;';

export function randomTable(seed: number): string {
  const random = new Random(seed);
  // Half of the seeds keep their cells plain, so that a fault in the table's own geometry stands out.
  return `<div style="${font(random)}">${table(random, seed % 2 === 0 ? 0 : 2)}</div>`;
}

function font(random: Random): string {
  return [
    random.maybe(0.5, `font-family:${random.pick('Arial', 'serif', 'Courier New')};`),
    random.maybe(0.5, `font-size:${random.pick('11px', '13px', '10pt', '90%', '1.25em')};`),
    random.maybe(0.3, `line-height:${random.pick('1', '1.42857', '150%', '20px')};`),
  ].join('');
}

function border(random: Random): string {
  const side = random.pick('', '', '-top', '-bottom', '-left', '-right');
  const style = random.pick('solid', 'solid', 'solid', 'double', 'dashed', 'hidden', 'none');
  return `border${side}:${random.pick('1px', '1px', '2px', '3px', '0.4pt', '1.5pt', '7px')} ${style};`;
}

function width(random: Random): string {
  return `width:${random.chance(0.5) ? `${random.integer(5, 160)}px` : `${random.integer(5, 60)}%`};`;
}

function spacing(random: Random, property: 'margin' | 'padding'): string {
  return `${property}:${random.repeat(1, 4, () => random.pick('0', '2px', '5px', '6pt', '0.5em', '11px'), ' ')};`;
}

function table(random: Random, depth: number): string {
  const columns = random.integer(1, 5);
  const style = [
    random.chance(0.5)
      ? COLLAPSE
      : random.maybe(0.4, `border-spacing:${random.integer(0, 6)}px ${random.integer(0, 6)}px;`),
    random.maybe(0.4, `width:${random.pick('100%', '70%', '200px', '450px', '30em')};`),
    random.maybe(0.2, 'table-layout:fixed;'),
    random.maybe(0.08, `height:${random.integer(50, 300)}px;`),
    random.maybe(0.3, border(random)),
    random.maybe(0.1, spacing(random, 'padding')),
    random.maybe(0.2, 'margin:auto;'),
    random.maybe(0.05, 'direction:rtl;'),
  ].join('');
  const cols = random.repeat(
    1,
    columns,
    () => `<col ${random.maybe(0.15, 'span=2')} style="${random.maybe(0.7, width(random))}">`,
  );
  const section = (name: string, most: number): string =>
    `<${name} style="${random.maybe(0.15, border(random))}">${random.repeat(1, most, () => row(random, columns, depth))}</${name}>`;
  return [
    `<table style="${style}" ${random.maybe(0.1, 'border=1')} ${random.maybe(0.1, 'cellpadding=4')}>`,
    random.maybe(0.15, `<caption style="caption-side:${random.pick('top', 'bottom')}">${words(random)}</caption>`),
    random.maybe(0.25, `<colgroup>${cols}</colgroup>`),
    random.maybe(0.3, section('thead', 2)),
    section('tbody', depth > 0 ? 2 : 4),
    random.maybe(0.1, section('tfoot', 1)),
    '</table>',
  ].join('');
}

function row(random: Random, columns: number, depth: number): string {
  const style = random.maybe(0.1, `height:${random.integer(5, 70)}px;`) + random.maybe(0.1, border(random));
  const least = random.chance(0.8) ? columns : 1;
  return `\n<tr style="${style}">${random.repeat(least, columns, () => cell(random, depth))}</tr>`;
}

function cell(random: Random, depth: number): string {
  const spans =
    random.maybe(0.12, ` colspan=${random.integer(2, 3)}`) + random.maybe(0.12, ` rowspan=${random.integer(2, 3)}`);
  const style = [
    random.maybe(0.12, width(random)),
    random.maybe(0.05, `height:${random.integer(5, 70)}px;`),
    random.maybe(0.03, `${random.pick('min', 'max')}-width:${random.integer(20, 120)}px;`),
    random.maybe(0.3, border(random)),
    random.maybe(0.3, spacing(random, 'padding')),
    random.maybe(0.3, `vertical-align:${random.pick('top', 'bottom', 'baseline', 'baseline')};`),
    random.maybe(0.3, `text-align:${random.pick('right', 'center', 'justify')};`),
    random.maybe(0.08, 'white-space:nowrap;'),
    random.maybe(0.1, 'box-sizing:border-box;'),
    random.maybe(0.1, font(random)),
  ].join('');
  return `<${random.pick('td', 'td', 'td', 'th')}${spans} style="${style}">${random.maybe(0.92, content(random, depth))}`;
}

function words(random: Random): string {
  return random.repeat(1, random.pick(1, 2, 7), () => random.pick(...WORDS), ' ');
}

function content(random: Random, depth: number): string {
  return depth === 0 ? words(random) : random.repeat(1, 2, () => piece(random, depth - 1), random.pick('', ' '));
}

function piece(random: Random, depth: number): string {
  const inner = (): string => content(random, depth);
  const boxed = (): string =>
    random.maybe(0.4, spacing(random, 'margin')) +
    random.maybe(0.3, spacing(random, 'padding')) +
    random.maybe(0.2, border(random));
  const raise = (): string =>
    `vertical-align:${random.pick('baseline', 'middle', 'top', 'bottom', 'text-top', 'text-bottom', 'super', '-2px')};`;
  const items = (): string =>
    random.repeat(
      1,
      3,
      () =>
        `<div style="${boxed()}${random.maybe(0.3, 'flex:1;')}${random.maybe(0.2, width(random))}">${words(random)}</div>`,
    );
  const align = (): string =>
    `align-items:${random.pick('center', 'stretch', 'end', 'baseline')};justify-content:${random.pick('normal', 'center', 'space-between')};gap:${random.integer(0, 5)}px;`;
  return random.pick(
    () => words(random),
    () => words(random),
    () => words(random),
    () => `${words(random)}<br>`,
    () => random.pick(`<sup>${words(random)}</sup>`, `<sub>${words(random)}</sub>`),
    () => `<span style="${font(random)}${boxed()}${raise()}">${words(random)}</span>`,
    () =>
      `<span style="display:inline-block;${boxed()}${raise()}${random.maybe(0.3, width(random))}">${inner()}</span>`,
    () => `<svg width=${random.integer(5, 60)} height=${random.integer(5, 30)} style="${raise()}"></svg>`,
    () => `<p>${words(random)}</p>`,
    () =>
      `<div style="${boxed()}${random.maybe(0.2, width(random))}${random.maybe(0.2, 'text-indent:1em;')}">${inner()}</div>`,
    () =>
      `<div style="${random.pick('overflow-wrap:anywhere', 'word-break:break-all', 'letter-spacing:1px', 'text-transform:uppercase', 'white-space:pre-wrap')}">${words(random)}</div>`,
    () => `<div style="float:${random.pick('left', 'right')};${boxed()}">${words(random)}</div>`,
    () =>
      `<div style="display:flex;${align()}${random.maybe(0.2, 'flex-wrap:wrap;')}${random.maybe(0.2, 'flex-direction:column;')}">${items()}</div>`,
    () =>
      `<div style="display:grid;${align()}grid-template-columns:${random.pick('1fr 1fr', 'auto 40px', 'repeat(3,auto)')}">${items()}</div>`,
    () => `<ul>${random.repeat(1, 2, () => `<li>${words(random)}`)}</ul>`,
    () => (random.chance(0.3) ? table(random, 0) : words(random)),
  )();
}
