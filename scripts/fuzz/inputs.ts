// Makes a broken document from a number: one of a few sound ones, mutated.
import type { ConvertOptions } from '../../src/index.js';
import { Random } from '../random.js';

const STYLED_TABLE = `<!doctype html><style>
:root { --rule: 1px solid #888 } @media screen and (min-width: 10px) { th { font: bold 11pt/1.3 serif } }
table { border-collapse: collapse; width: 80%; margin: 1em auto } td, th { padding: 2px calc(1em + 2%); border: var(--rule) }
tr:nth-child(2n) > td:not(.a) { background: rgb(0 0 0 / 10%) } .a::before { content: "\\2020 " counter(n) attr(id) }
caption { caption-side: bottom; text-align: justify } @page { size: 5in 4in; margin: 1cm }
</style><table><caption>Yield by plot, <i>dry</i> weight</caption><colgroup><col width="60"><col span="2"></colgroup>
<thead><tr><th rowspan="2">Plot</th><th colspan="2">Yield</th></tr><tr><th>kg</th><th>%</th></tr></thead>
<tbody><tr><td colspan="3"><b>North</b></td></tr><tr><td class="a" id="x">A</td><td>1.5<sup>a</sup></td><td>12</td></tr>
<tr><td>B</td><td rowspan="2" valign="middle">2 ± 0.1</td><td nowrap>x y</td></tr><tr><td>C</td><td></td></tr></tbody>
<tfoot><tr><td colspan="3">Measured <a href="#note">twice</a>.</td></tr></tfoot></table>`;

const RICH_CELLS = `<table border="1" cellpadding="3" cellspacing="2" style="table-layout: fixed; width: 400px"><tr>
<td style="white-space: pre-wrap; letter-spacing: 1px; text-indent: 1em">one  two&shy;three<br>שלום abc مرحبا 表 😀</td>
<td><ul><li>first<ol start="3"><li>second</li></ol></li></ul><hr><p style="margin: 4px; text-decoration: underline">p</p></td></tr><tr>
<td><div style="display: flex; gap: 2px"><span style="flex: 1; border-radius: 4px; background: linear-gradient(90deg, red 30%, transparent 30%)">a</span>
<span style="float: right; width: 20px; height: 8px; box-shadow: 1px 1px 2px black; opacity: 0.5">b</span></div></td>
<td style="position: relative; overflow: hidden; text-overflow: ellipsis"><span style="position: absolute; top: 2px; transform: rotate(-45deg)">c</span>
<div style="writing-mode: vertical-rl; display: inline-block">d</div><table><tr><td>inner</td></tr></table>
<div style="display: grid; grid-template-columns: 1fr 20px"><i>e</i><i>f</i></div></td></tr></table>`;

const GRAPHICS = `<table><tr><td><svg width="80" height="30" viewBox="0 0 40 15" preserveAspectRatio="xMidYMid meet"><defs>
<linearGradient id="g" x2="100%"><stop offset="0" stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
<radialGradient id="r" href="#g" r="0.5"/><clipPath id="c"><circle cx="9" cy="7" r="6"/></clipPath>
<mask id="k"><rect width="20" height="9" fill="white"/></mask><marker id="m" orient="auto"><path d="M0 0L2 1L0 2z"/></marker>
<pattern id="p" width="4" height="4" patternUnits="userSpaceOnUse"><rect width="2" height="2"/></pattern></defs>
<g id="a" transform="translate(1 1) scale(0.9)" opacity="0.8"><rect width="20" height="12" rx="2" fill="url(#g)" clip-path="url(#c)"/>
<path d="M1 9C3 1 8 1 9 6A4 3 20 0 1 20 8" fill="url(#p)" stroke="url(#r)" stroke-dasharray="2 1" marker-end="url(#m)"/></g>
<use href="#a" x="18" mask="url(#k)"/><polyline points="0,0 5,5 9,2"/><text x="4" y="12" font-size="5">t<tspan dy="-2">2</tspan></text></svg></td>
<td><img width="20" alt="dot" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'%3E%3Ccircle r='2'/%3E%3C/svg%3E">
<math><mfrac><msup><mi>x</mi><mn>2</mn></msup><msqrt><mn>3</mn></msqrt></mfrac></math> $a_1$</td></tr></table>`;

const LONG_TABLE = `<h2>Listing</h2><table style="border-spacing: 0 1px"><tr><th>No.</th><th>Text</th></tr>${Array.from(
  { length: 12 },
  (_, row) => `<tr><td style="height: 30px">${row}</td><td>some words that can wrap</td></tr>`,
).join('')}</table><p style="break-before: page">The end.</p>`;

const words = (text: string) => text.trim().split(/\s+/);

const NUMBERS = words('0 -1 0.0001 1 2 7 50 100 999 65536 1e9 -1e9 1e308 1e999 99999999999999999999 NaN');
const TAGS = words(`table tr td th thead tbody tfoot caption col colgroup div p span b a br hr img ul ol li pre sub font
  center svg g use text foreignObject symbol math mi style template select input details ruby rt body frameset wbr`);
const ATTRIBUTES = words(`colspan rowspan span width height border cellpadding cellspacing size start dir hidden align
  href src id x r viewBox transform stroke-width fill d points offset lang`);
const PROPERTIES = words(`display position float clear width height min-width max-width min-height max-height margin
  padding border border-width border-spacing border-collapse border-radius font font-size font-family font-weight
  line-height white-space overflow overflow-wrap word-break vertical-align text-align text-indent letter-spacing
  word-spacing tab-size direction writing-mode transform opacity visibility background background-size content top left
  flex flex-direction flex-wrap gap grid-template-columns grid-column break-before break-inside list-style box-shadow
  aspect-ratio zoom color --x stroke-dasharray all`);
const VALUES = words(`none auto inherit initial unset block inline inline-block flex grid contents table table-row
  table-cell table-caption table-column table-header-group inline-table list-item absolute fixed relative left right
  hidden collapse scroll nowrap pre break-all anywhere rtl vertical-lr column wrap page avoid min-content fit-content
  dotted double calc(1px/0) calc(100%*1e9) var(--x) url(#a) url() scale(0) rotate(90deg) repeat(9999,1fr)
  repeating-linear-gradient(red,blue) __proto__ constructor`);
const UNITS = ['', 'px', 'px', '%', 'em', 'vw', 'fr'];
const SCRAPS = [
  ...words(`< > " ' & ; : { } ( ) \\ /* <!-- @import @media !important &#0; &#xD800; % # ,`),
  '\0',
  '\u202e',
  '\u0301',
];

const OPTION_SETS: readonly ConvertOptions[] = [
  {},
  {},
  { maxWidth: '1.5in', maxHeight: '1.2in' },
  { maxWidth: '1in', overflow: 'split', repeatTitle: true, notes: 'every', maxHeight: '2in' },
  { maxHeight: '1in', singlePage: true, fontSize: '9pt' },
  { firstHeight: '0.5in', texMath: true },
  { select: 'td' },
  { select: 'tr:last-child, svg, p', liftCaption: true },
  { maxWidth: '2in', maxHeight: '0.6in', liftCaption: true, fontFamily: 'monospace' },
  { document: true },
  { document: true, pageSize: '2inx1.5in' },
];

export interface FuzzInput {
  readonly html: string;
  readonly options: ConvertOptions;
}

export function fuzzInput(seed: number): FuzzInput {
  const random = new Random(seed);
  const pick = <Item>(items: readonly Item[]) => random.pick(...items);
  const value = () => (random.chance(0.5) ? pick(VALUES) : pick(NUMBERS) + pick(UNITS));
  const declaration = () => `${pick(PROPERTIES)}:${value()};`;
  /** Changes one match of the pattern. */
  const change = (pattern: RegExp, replace: (found: string) => string) => (html: string) => {
    const match = pick([...html.matchAll(pattern)]) as RegExpExecArray | undefined;
    return match ? html.slice(0, match.index) + replace(match[0]) + html.slice(match.index + match[0].length) : html;
  };
  const mutations = [
    change(/\d+(\.\d+)?/g, () => pick(NUMBERS)),
    change(/(?<==")[^"]*(?=")/g, value),
    change(/(?<=: )[^;"}]+/g, value),
    change(/<[a-zA-Z]+/g, (tag) => `${tag} style="${declaration()}${declaration()}"`),
    change(/<[a-zA-Z]+/g, (tag) => `${tag} ${pick(ATTRIBUTES)}="${pick(NUMBERS)}"`),
    change(/(?<=<)[a-zA-Z]+/g, () => pick(TAGS)),
    change(/<[^<>]*>/g, (tag) => pick(['', `<${pick(TAGS)}>${tag}`, tag.repeat(pick([2, 20, 120]))])),
    change(/#[a-z]\b/g, () => `#${pick([...'agrckmp'])}`),
    change(/(?<=<(?:marker|pattern|mask|clipPath|g) [^<>]*>)/g, () => '<use href="#a"/>'),
    change(/.{1,40}/gs, (text) => pick(['', text.repeat(3), text + pick(SCRAPS)])),
    (html: string) => `${html}<style>${pick(['*', ...TAGS])}{${declaration()}}</style>`,
  ];
  let html = pick([STYLED_TABLE, RICH_CELLS, GRAPHICS, LONG_TABLE]);
  for (let count = random.integer(1, 8); count > 0; count--) html = pick(mutations)(html);
  return { html, options: pick(OPTION_SETS) };
}
