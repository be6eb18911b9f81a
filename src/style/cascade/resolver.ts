import { adjust, isOutOfFlow, type ParentBox } from '../assemble/adjust.js';
import { fontRequest } from '../assemble/font.js';
import { assembleStyle } from '../assemble/style.js';
import type { ComputedStyle } from '../computed.js';
import { FONT_LONGHANDS } from '../properties/font.js';
import { computeValues, type Omission, type Setting } from './compute.js';
import type { Matched } from './matcher.js';
import { Values } from './values.js';
import { findWinners } from './winners.js';

/** The outcome of the cascade, shared by elements with the same parent outcome and the same matches. */
export interface Resolved {
  readonly style: ComputedStyle;
  readonly values: Values;
  readonly omissions: readonly Omission[];
  readonly changesCounters: boolean;
  /** What its children's boxes are inside of. */
  readonly box: ParentBox | undefined;
  children: Map<Matched, Resolved> | undefined;
}

const COUNTER_PROPERTIES = ['counter-reset', 'counter-increment', 'counter-set'] as const;
const FONT_PROPERTIES = Object.keys(FONT_LONGHANDS);
const NO_DECORATIONS: readonly never[] = [];

type DocumentSetting = Omit<Setting, 'parent' | 'root'>;

export class Resolver {
  readonly #setting: DocumentSetting;
  #root: Values | undefined;
  #latest: ComputedStyle | undefined;

  constructor(setting: DocumentSetting) {
    this.#setting = setting;
  }

  /** The root comes first, and alone has no parent. */
  resolve(matched: Matched, parent: Resolved | undefined): Resolved {
    const known = parent?.children?.get(matched);
    if (known) return known;
    const resolved = this.#compute(matched, parent);
    if (parent) parent.children = (parent.children ?? new Map<Matched, Resolved>()).set(matched, resolved);
    else this.#root = resolved.values;
    return resolved;
  }

  #compute(matched: Matched, parent: Resolved | undefined): Resolved {
    const { environment, baseUrl, registrations } = this.#setting;
    const parentValues = parent?.values ?? new Values();
    const setting = { environment, baseUrl, registrations, parent: parentValues, root: this.#root };
    const winners = findWinners(matched.sources());
    const { values, omissions } = computeValues(winners, setting);
    const display = adjust(values, parent?.box, parentValues);
    const isDecorated = parent && !display.startsWith('inline-') && !isOutOfFlow(values);
    const style = assembleStyle(values, {
      display,
      font:
        parent && !FONT_PROPERTIES.some((name) => winners.has(name))
          ? parent.style.font
          : fontRequest(values, environment),
      decorations: isDecorated ? parent.style.textDecorations : NO_DECORATIONS,
      isSvg: matched.isSvg,
      similar: this.#latest,
    });
    this.#latest = style;
    const changesCounters = display === 'list-item' || COUNTER_PROPERTIES.some((name) => values.get(name).length > 0);
    return {
      style,
      values,
      omissions,
      changesCounters,
      box: display === 'contents' ? parent?.box : style,
      children: undefined,
    };
  }
}
