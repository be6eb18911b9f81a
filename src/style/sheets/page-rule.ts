import { SIDES, type Side, type Size } from '../../base/geometry.js';
import type { Document } from '../../load/dom.js';
import { expandDeclaration } from '../cascade/declarations.js';
import { convert, either, type Grammar, keyword, mapped, pair, single } from '../grammar/combine.js';
import { NEUTRAL } from '../grammar/context.js';
import { length, lengthPercentage } from '../grammar/numbers.js';
import type { PageRule } from '../styled-tree.js';
import { parseDescriptors } from '../syntax/declaration.js';
import { isDelimiter, soleKeyword } from '../syntax/tokens.js';
import { resolveLength } from '../values.js';
import { activeRules } from './collect.js';

const inches = (width: number, height: number): Size => ({ width: width * 96, height: height * 96 });
const millimetres = (width: number, height: number) => inches(width / 25.4, height / 25.4);
export const A4 = millimetres(210, 297);

const paper = mapped({
  a3: millimetres(297, 420),
  a4: A4,
  a5: millimetres(148, 210),
  b4: millimetres(250, 353),
  b5: millimetres(176, 250),
  'jis-b4': millimetres(257, 364),
  'jis-b5': millimetres(182, 257),
  letter: inches(8.5, 11),
  legal: inches(8.5, 14),
  ledger: inches(11, 17),
});

type Sheet = Pick<PageRule, 'size' | 'orientation'>;
const AUTO: Sheet = { size: undefined, orientation: undefined };

const namedSheet: Grammar<Sheet> = (tokens, context) => {
  const size = tokens.map((token) => paper(token, context)).find(Boolean);
  const orientation = tokens.map((token) => keyword('portrait', 'landscape')(token, context)).find(Boolean);
  if (tokens.length === 0 || tokens.length !== Number(!!size) + Number(!!orientation)) return undefined;
  return { size: size && orientation === 'landscape' ? { width: size.height, height: size.width } : size, orientation };
};

const sheetSize: Grammar<Sheet> = either(
  single(mapped({ auto: AUTO })),
  convert(pair(length), ({ x, y }) =>
    x > 0 && y > 0 ? { size: { width: x, height: y }, orientation: undefined } : undefined,
  ),
  namedSheet,
);

/**
 * Reads the `@page` rules that have no selector, or else the first named page, which is all that Word writes.
 * The size is already turned to its orientation.
 */
export function pageRule(document: Document, media: 'screen' | 'print'): PageRule {
  const { atRules } = activeRules(document, { media, viewport: A4 }, () => false);
  const pages = atRules.map(({ rule }) => rule).filter(({ name }) => name === 'page');
  const plain = pages.filter(({ prelude }) => prelude.length === 0);
  const declarations = (plain.length > 0 ? plain : pages.filter(({ prelude }) => soleKeyword(prelude)).slice(0, 1))
    .flatMap(({ block }) => (block ? parseDescriptors(block) : []))
    .sort((first, second) => Number(first.important) - Number(second.important));
  const sheet = declarations.reduce(
    (last, { name, value }) => (name === 'size' && sheetSize(value, NEUTRAL)) || last,
    AUTO,
  );

  const { width, height } = sheet.size ?? A4;
  const longhands = declarations.flatMap(expandDeclaration);
  const margin: Partial<Record<Side, number>> = {};
  for (const side of SIDES) {
    const value = longhands.findLast(({ name }) => name === `margin-${side}`)?.value;
    const size = typeof value === 'object' ? single(lengthPercentage)(value, NEUTRAL) : undefined;
    if (size !== undefined) margin[side] = resolveLength(size, side === 'top' || side === 'bottom' ? height : width);
  }
  const unsupported = pages.flatMap(({ prelude, block }) => [
    ...(block?.text.match(/@(top|bottom|left|right)-[a-z-]+/gi) ?? []),
    ...(prelude.some((token) => isDelimiter(token, ':'))
      ? [`@page ${prelude.map(({ source }) => source).join('')}`]
      : []),
  ]);
  return { ...sheet, margin, unsupported };
}
