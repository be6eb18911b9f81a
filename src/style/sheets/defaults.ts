import type { Namespace } from '../../load/dom.js';

/** After the HTML standard's "Rendering" chapter, with Chromium's values where they differ. */
const HTML = `
area, base, basefont, datalist, head, link, meta, noembed, noframes, param, rp, script, style, template, title,
[popover] { display: none }
input[type=hidden], audio:not([controls]) { display: none !important }
table > form, thead > form, tbody > form, tfoot > form, tr > form { display: none !important }
html, body, optgroup, option { display: block }
address, article, aside, blockquote, center, dd, details, dialog, dir, div, dl, dt, fieldset, figcaption, figure,
footer, form, h1, h2, h3, h4, h5, h6, header, hgroup, hr, legend, listing, main, menu, nav, ol, p, plaintext, pre,
search, section, summary, ul, xmp { display: block; unicode-bidi: isolate }
dialog:not([open]) { display: none }
slot { display: contents }
body { margin: 8px }
blockquote, dir, dl, figure, listing, menu, ol, p, plaintext, pre, ul, xmp { margin-block: 1em }
blockquote, figure { margin-inline: 40px }
center { text-align: -webkit-center }
hr { color: gray; border: 1px inset; margin-block: .5em; margin-inline: auto; overflow: hidden }

h1 { font-size: 2em; margin-block: .67em }
h2 { font-size: 1.5em; margin-block: .83em }
h3 { font-size: 1.17em; margin-block: 1em }
h4 { margin-block: 1.33em }
h5 { font-size: .83em; margin-block: 1.67em }
h6 { font-size: .67em; margin-block: 2.33em }
h1, h2, h3, h4, h5, h6, th { font-weight: bold }

address, cite, dfn, em, i, var { font-style: italic }
b, strong { font-weight: bolder }
code, kbd, listing, plaintext, pre, samp, tt, xmp { font-family: monospace; -tabfig-code: yes }
listing, plaintext, pre, xmp { white-space: pre }
nobr { white-space: nowrap }
big { font-size: larger }
small, sub, sup { font-size: smaller }
sub { vertical-align: sub }
sup { vertical-align: super }
ins, u { text-decoration: underline }
del, s, strike { text-decoration: line-through }
abbr[title], acronym[title] { text-decoration: underline dotted }
a:any-link { color: #00e; text-decoration: underline }
mark { background-color: yellow; color: black }
q::before { content: open-quote }
q::after { content: close-quote }
ruby { display: ruby }
rt { font-size: 50%; vertical-align: super }
bdi, output { unicode-bidi: isolate }
bdo { unicode-bidi: isolate-override }

dd { margin-inline-start: 40px }
dir, menu, ol, ul { padding-inline-start: 40px }
li { display: list-item; unicode-bidi: isolate }
ol { list-style-type: decimal }
dir, menu, ul { list-style-type: disc }
dir dir, dir menu, dir ul, menu dir, menu menu, menu ul, ol dir, ol menu, ol ul, ul dir, ul menu, ul ul {
  list-style-type: circle
}
dir:is(:is(dir, menu, ol, ul) :is(dir, menu, ol, ul) *), menu:is(:is(dir, menu, ol, ul) :is(dir, menu, ol, ul) *),
ul:is(:is(dir, menu, ol, ul) :is(dir, menu, ol, ul) *) { list-style-type: square }
:is(dir, dl, menu, ol, ul) dl, :is(dir, dl, menu, ol, ul) dir, :is(dir, dl, menu, ol, ul) menu,
:is(dir, dl, menu, ol, ul) ol, :is(dir, dl, menu, ol, ul) ul { margin-block: 0 }
details > summary:first-of-type {
  display: list-item; counter-increment: list-item 0; list-style: disclosure-closed inside
}
details[open] > summary:first-of-type { list-style-type: disclosure-open }

table {
  display: table; box-sizing: border-box; border-collapse: separate; border-spacing: 2px; text-indent: 0
}
caption { display: table-caption; text-align: -webkit-center }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group }
tbody { display: table-row-group }
tfoot { display: table-footer-group }
tr { display: table-row }
td, th { display: table-cell }
thead, tbody, tfoot { vertical-align: middle }
tr, td, th { vertical-align: inherit }
thead, tbody, tfoot, tr { border-color: inherit }
th { text-align: -internal-center }
table, caption, colgroup, col, thead, tbody, tfoot, tr, td, th { unicode-bidi: isolate }

img, video { overflow: clip }
iframe { border: 2px inset }
fieldset { border: 2px groove #efefef; margin-inline: 2px; padding: .35em .75em .625em; min-width: min-content }
legend { padding-inline: 2px }
meter, progress, marquee { display: inline-block }
button, input, select, textarea {
  display: inline-block; font: 13.333333px Arial; color: black; letter-spacing: normal; word-spacing: normal;
  text-align: start; text-indent: 0; text-shadow: none; text-transform: none
}
input, select, textarea { border: 1px solid #767676; border-radius: 2px; background-color: white }
input { padding: 2px 3px; min-width: 11em; min-height: 1lh; white-space: pre }
select { box-sizing: border-box; padding: 1px 4px; white-space: pre }
textarea { font-family: monospace; padding: 2px; min-width: 20ch; min-height: 2lh; white-space: pre-wrap }
button, input[type=button], input[type=submit], input[type=reset] {
  box-sizing: border-box; min-width: auto; padding: 2px 7px; border: 1px solid #767676; border-radius: 2px;
  background-color: #efefef; text-align: center
}
input[type=checkbox], input[type=radio] {
  box-sizing: border-box; width: 13px; height: 13px; min-width: auto; min-height: auto; margin: 3px 3px 3px 4px;
  padding: 0; font-size: 11px; line-height: 11px; text-align: center
}
input[type=radio] { border-radius: 50% }
`;

const SVG = `
* { transform-origin: 0 0 }
svg:not(svg *) { transform-origin: 50% 50% }
svg, image, marker, pattern, symbol, foreignObject { overflow: hidden }
text, foreignObject { display: block }
text { white-space: nowrap }
`;

const MATHML = `
math {
  direction: ltr; font-family: math; font-style: normal; font-weight: normal; letter-spacing: normal;
  word-spacing: normal; line-height: normal; text-indent: 0
}
math[display=block i] { display: block; margin-inline: auto }
`;

export const DEFAULT_SHEETS: Readonly<Record<Namespace, string>> = { html: HTML, svg: SVG, mathml: MATHML, other: '' };

/** For every element's marker, whatever its namespace. */
export const MARKER_DEFAULTS = `
  unicode-bidi: isolate; font-variant-numeric: tabular-nums; white-space: pre; text-transform: none; text-indent: 0;
  text-align: start; text-align-last: auto
`;
