import type { FontRequest, GenericFamily } from '../../src/fonts/types.js';

const GENERICS = ['serif', 'sans-serif', 'monospace', 'system-ui', 'cursive', 'fantasy', 'emoji', 'math'];

/** At 100 px, unless `rest` says otherwise. */
export function request(families: string, rest: Partial<FontRequest> = {}): FontRequest {
  return {
    families: families
      .split(', ')
      .map((name) => (GENERICS.includes(name) ? { generic: name as GenericFamily } : { name })),
    size: 100,
    weight: 400,
    italic: false,
    stretch: 100,
    caps: 'normal',
    features: [],
    letterSpacing: 0,
    wordSpacing: 0,
    language: '',
    ...rest,
  };
}
