import { BoundedCache } from '../../base/bounded-cache.js';
import type { FontFamily, FontRequest } from '../../fonts/types.js';
import type { StyleEnvironment } from '../cascade/environment.js';
import type { Values } from '../cascade/values.js';
import { hasMonospace, usedFontSize } from '../properties/font-size.js';

const requests = new BoundedCache<string, FontRequest>(2000);
const familyKeys = new WeakMap<readonly FontFamily[], string>();
const NO_FAMILIES: readonly FontFamily[] = [];

function keyOf(families: readonly FontFamily[]): string {
  const key = familyKeys.get(families) ?? JSON.stringify(families);
  familyKeys.set(families, key);
  return key;
}

export function fontRequest(values: Values, { fontFamilies = NO_FAMILIES }: StyleEnvironment): FontRequest {
  const families = values.get('font-family');
  const preferred = values.get('-tabfig-code') || hasMonospace(families) ? NO_FAMILIES : fontFamilies;
  const rest = {
    size: usedFontSize(values.get('font-size')),
    weight: values.get('font-weight'),
    italic: values.get('font-style'),
    stretch: values.get('font-stretch'),
    caps: values.get('font-variant-caps'),
    features: [
      ...values.get('font-kerning'),
      ...values.get('font-variant-ligatures'),
      ...values.get('font-variant-numeric'),
      ...values.get('font-variant-east-asian'),
      ...values.get('font-variant-position'),
      ...values.get('font-feature-settings'),
    ],
    letterSpacing: values.get('letter-spacing'),
    wordSpacing: values.get('word-spacing'),
    language: values.get('-webkit-locale'),
  };
  const key = keyOf(preferred) + keyOf(families) + Object.values(rest).join('|');
  return requests.get(key, () => ({ families: [...preferred, ...families], ...rest }));
}

export function lineHeightOf(values: Values): number | 'normal' {
  const lineHeight = values.get('line-height');
  return typeof lineHeight === 'object' ? lineHeight.factor * usedFontSize(values.get('font-size')) : lineHeight;
}
