import type { Element } from '../../load/dom.js';

/** A declaration that an attribute stands for; without a value, it is ignored. */
export type Hint = readonly [property: string, value: string | undefined];

export type AttributeHints = (value: string, element: Element) => readonly Hint[];

/** Sets the property to the attribute's value, as `read` understands it. */
export function sets(property: string, read: (text: string) => string | undefined = (text) => text): AttributeHints {
  return (text) => [[property, read(text)]];
}

/** Reads an attribute whose keywords stand for CSS values. */
export function keywords(values: Readonly<Record<string, string>>): (text: string) => string | undefined {
  const map = new Map(Object.entries(values));
  return (text) => map.get(text.toLowerCase());
}
