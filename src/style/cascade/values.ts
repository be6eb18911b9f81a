import type { Longhand } from '../properties/define.js';
import { LONGHANDS, type LonghandName, type ValueOf } from '../properties/table.js';
import type { Variables } from './variables.js';

const NOTHING: ReadonlyMap<string, never> = new Map<string, never>();

/** One element's computed values. Only what differs from the initial values is stored. */
export class Values {
  variables: Variables;
  /** The parent's own map, until an inherited property is given another value. */
  #inherited: ReadonlyMap<string, unknown>;
  #sharesInherited = true;
  #own: Map<string, unknown> | undefined;

  constructor(parent?: Values) {
    this.#inherited = parent ? parent.#inherited : NOTHING;
    this.variables = parent?.variables ?? NOTHING;
  }

  get<Name extends LonghandName>(name: Name): ValueOf<Name> {
    const { inherited, initial } = LONGHANDS.get(name) as Longhand<unknown>;
    return ((inherited ? this.#inherited : this.#own)?.get(name) ?? initial) as ValueOf<Name>;
  }

  set<Name extends LonghandName>(name: Name, value: ValueOf<Name>): void {
    if (value === this.get(name)) return;
    if (!LONGHANDS.get(name)?.inherited) {
      this.#own ??= new Map();
      this.#own.set(name, value);
      return;
    }
    const inherited = this.#sharesInherited ? new Map(this.#inherited) : (this.#inherited as Map<string, unknown>);
    this.#inherited = inherited.set(name, value);
    this.#sharesInherited = false;
  }
}
