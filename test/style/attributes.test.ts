// The expected values are Chromium's.
import { expect, test } from 'vitest';
import { RED, rgb, sides, styled, styleOf } from './support.js';

test.each([
  ['<table><td id=x>', { padding: sides(1), verticalAlign: 'middle' }],
  ['<table><th id=x>', { textAlign: 'center', font: { weight: 700 } }],
  ['<table style="text-align: right"><th id=x>', { textAlign: 'right' }],
  ['<center><table><td id=x>', { textAlign: 'start' }],
  ['<table border cellpadding=4><td id=x>', { padding: sides(4), border: { top: { width: 1, style: 'inset' } } }],
  ['<table border=2 bordercolor=red><td id=x>', { border: { top: { width: 1, style: 'solid', color: RED } } }],
  ['<table border=1><td><table><td id=x>', { border: { top: { width: 0 } } }],
  ['<table id=x border=3 frame=hsides>', { border: { top: { width: 1 }, left: { style: 'hidden' } } }],
  ['<table id=x frame=hsides border=3>', { border: { top: { width: 3 } } }],
  ['<table rules=groups><thead id=x>', { borderCollapse: true, border: { bottom: { width: 1 } } }],
  [
    '<table id=x align=center width=80% cellspacing=10%>',
    { margin: { left: 'auto' }, width: { percent: 80 }, borderSpacing: { x: 2 } },
  ],
  [
    '<table><tr valign=top align=right><td id=x nowrap width=0>',
    { verticalAlign: 'top', textAlign: '-webkit-right', wraps: false, width: 'auto' },
  ],
  ['<table><td id=x bgcolor=chucknorris>', { backgroundColor: rgb(192, 0, 0) }],
  [
    '<font id=x size=+2 color=ff0000 face="Arial, serif">',
    { color: RED, font: { size: 24, families: [{ name: 'Arial' }, { generic: 'serif' }] } },
  ],
  ['<font id=x face="a; color: red">', { color: rgb(0, 0, 0), font: { families: [{ generic: 'serif' }] } }],
  ['<body link=red><a id=x href=y>', { color: RED, textDecorations: [{ underline: true }] }],
  ['<img id=x align=left hspace=3 width=10>', { float: 'left', margin: sides(0, 3), width: 10 }],
  ['<o:p id=x>', { display: 'inline' }],
  ['<svg id=x width=10 height=2em font-size=12>', { width: 10, height: 24 }],
  ['<svg><g id=x style="fill: red; font-size: 10">', { font: { size: 10 } }],
  [
    '<svg fill=currentColor><g id=x color=red stroke-dasharray="1 2,3">',
    { svg: { fill: RED, strokeDasharray: [1, 2, 3] } },
  ],
  ['<svg><g id=x fill="blue !important" style="fill: red">', { svg: { fill: RED } }],
  ['<svg><text id=x dominant-baseline=text-top>', { svg: { dominantBaseline: 'auto' } }],
])('%s', (html, expected) => expect(styleOf(html)).toMatchObject(expected));

test('what is hidden is left out of the tree', () => {
  const { elements } = styled('<title>t</title><p hidden><b></b></p><table><form></form></table>');
  expect(elements.map(({ element }) => element.name)).toEqual(['html', 'body', 'table']);
});
