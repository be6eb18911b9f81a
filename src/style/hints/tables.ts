import type { Element } from '../../load/dom.js';
import { type Hint, keywords } from './hint.js';
import { integerOf, pixels } from './legacy-values.js';

export const frameStyles = keywords({
  void: 'hidden',
  above: 'solid hidden hidden',
  below: 'hidden hidden solid',
  hsides: 'solid hidden',
  vsides: 'hidden solid',
  lhs: 'hidden hidden hidden solid',
  rhs: 'hidden solid hidden hidden',
  box: 'solid',
  border: 'solid',
});

function rulesOf({ attributes }: Element): string | undefined {
  return /^(none|groups|rows|cols|all)$/.exec(attributes.get('rules')?.toLowerCase() ?? '')?.[0];
}

/** A `border` that isn't a number is 1. */
export function borderWidthOf(text: string | undefined): number {
  const width = text === undefined ? 0 : (integerOf(text) ?? 1);
  return width < 0 ? 1 : width;
}

/** The table's outer border, which several attributes decide together. */
export function tableHints(table: Element): Hint[] {
  const { attributes } = table;
  const frame = frameStyles(attributes.get('frame') ?? '');
  const hints: Hint[] = rulesOf(table) ? [['border-collapse', 'collapse']] : [];
  if (frame) return [...hints, ['border-style', frame]];
  const hasColor = !!attributes.get('bordercolor');
  if (borderWidthOf(attributes.get('border')) > 0) return [...hints, ['border-style', hasColor ? 'solid' : 'outset']];
  return rulesOf(table) ? [...hints, ['border-style', 'hidden']] : hints;
}

function ruleHints(axis: 'rows' | 'cols'): Hint[] {
  const sides = axis === 'rows' ? ['top', 'bottom'] : ['left', 'right'];
  return sides.flatMap((side): Hint[] => [
    [`border-${side}-width`, 'thin'],
    [`border-${side}-style`, 'solid'],
  ]);
}

function cellBorders(table: Element): Hint[] {
  const rules = rulesOf(table);
  if (rules === 'rows' || rules === 'cols') return [...ruleHints(rules), ['border-color', 'inherit']];
  if (rules ? rules !== 'all' : borderWidthOf(table.attributes.get('border')) === 0) return [];
  const style = rules || table.attributes.get('bordercolor') ? 'solid' : 'inset';
  return [
    ['border-width', '1px'],
    ['border-style', style],
    ['border-color', 'inherit'],
  ];
}

/** What a table's attributes give to each of its cells. */
export function cellHints(table: Element): Hint[] {
  const padding = table.attributes.get('cellpadding');
  return [...cellBorders(table), ['padding', padding ? (pixels(padding) ?? '0') : '1px']];
}

/** What `rules="groups"` gives to row groups and column groups. */
export function groupHints(group: Element): Hint[] {
  if (!group.parent || rulesOf(group.parent) !== 'groups') return [];
  return ruleHints(group.name === 'colgroup' ? 'cols' : 'rows');
}
