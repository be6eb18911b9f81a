import { expect, test } from 'vitest';
import { RED, styled, textOf } from './support.js';

test.each([
  ['<ol start=3 type=i><li>a<li value=9>b<li>c</ol>', 'iii. aix. bx. c'],
  ['<ol reversed><li>a<li>b</ol>', '2. a1. b'],
  ['<ul><li>a<ul><li>b</ul></ul>', '• a◦ b'],
  ['<ul style="list-style: none"><li>a</ul>', 'a'],
  ['<q>a<q>b</q></q><q lang=de>c</q>', '“a‘b’”„c“'],
  ['<style>b::before { content: "\\2192 " attr(title) } b:after { content: none }</style><b title=t>a</b>', '→ta'],
  [
    '<style>table { counter-reset: n } td::after { counter-increment: n; content: counter(n, upper-alpha) }</style><table><tr><td>a<tr><td>b</table>',
    'aAbB',
  ],
  ['<style>li::marker { content: counters(list-item, ".") }</style><ol><li>a<ol><li>b<li>c</ol></ol>', '1a1.1b1.2c'],
  ['<details><summary>s</summary>hidden</details><input value=v>', '▸ sv'],
])('%s', (html, text) => expect(textOf(styled(html).root)).toBe(text));

test('<use> holds a copy that inherits from it, unless it refers to itself', () => {
  const { byId } = styled('<svg><g id=g><use id=loop href="#g"/></g><use id=copy href="#g" fill=red /></svg>');
  expect(byId('copy').children).toMatchObject([{ element: { name: 'g' }, style: { svg: { fill: RED } } }]);
  expect(byId('loop').children).toEqual([]);
});

test('<use> that multiplies without end is refused', () => {
  const levels = Array.from({ length: 25 }, (_, n) => `<g id=g${n + 1}>${`<use href="#g${n}"/>`.repeat(2)}</g>`);
  expect(() => styled(`<svg><g id=g0 />${levels.join('')}</svg>`)).toThrow(/500,000 elements copied by <use>/);
});

test('a checkbox has a tick, unless its sheet draws one', () => {
  const { byId } = styled(
    '<input id=a type=checkbox checked><input id=b type=checkbox checked style="appearance: none">',
  );
  expect([textOf(byId('a')), textOf(byId('b'))]).toEqual(['✓', '']);
});
