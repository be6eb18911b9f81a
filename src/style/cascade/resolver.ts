import { adjust, isOutOfFlow, type ParentBox } from '../assemble/adjust.js';
import { fontRequest } from '../assemble/font.js';
import { assembleStyle } from '../assemble/style.js';
import type { ComputedStyle } from '../computed.js';
import { computeValues, type Omission } from './compute.js';
import type { StyleEnvironment } from './environment.js';
import type { Matched } from './matcher.js';
import { Values } from './values.js';
import { findWinners } from './winners.js';

/** The outcome of the cascade, shared by elements with the same parent outcome and the same matches. */
export interface Resolved {
  readonly style: ComputedStyle;
  readonly values: Values;
  readonly omissions: readonly Omission[];
  /** What its children's boxes are inside of. */
  readonly box: ParentBox | undefined;
  children: Map<Matched, Resolved> | undefined;
}

const NO_DECORATIONS: readonly never[] = [];

export class Resolver {
  readonly #environment: StyleEnvironment;
  readonly #baseUrl: string;
  #root: Values | undefined;
  #latest: ComputedStyle | undefined;

  constructor(environment: StyleEnvironment, baseUrl: string) {
    this.#environment = environment;
    this.#baseUrl = baseUrl;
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
    const environment = this.#environment;
    const parentValues = parent?.values ?? new Values();
    const setting = { environment, baseUrl: this.#baseUrl, parent: parentValues, root: this.#root };
    const { values, omissions } = computeValues(findWinners(matched.sources()), setting);
    const display = adjust(values, parent?.box, parentValues);
    const isDecorated = parent && !display.startsWith('inline-') && !isOutOfFlow(values);
    const style = assembleStyle(values, {
      display,
      font: fontRequest(values, environment),
      decorations: isDecorated ? parent.style.textDecorations : NO_DECORATIONS,
      similar: this.#latest,
    });
    this.#latest = style;
    return { style, values, omissions, box: display === 'contents' ? parent?.box : style, children: undefined };
  }
}
