import type { FontFamily, FontRequest, GenericFamily } from '../../fonts/types.js';
import {
  commaList,
  convert,
  either,
  type Grammar,
  identifier,
  keyword,
  mapped,
  several,
  single,
  string,
  type Term,
  undrawn,
} from '../grammar/combine.js';
import { angle, fontRelativeLength, integer, nonNegative, number, percent } from '../grammar/numbers.js';
import { isDelimiter, keywordOf, parseTokens, soleKeyword } from '../syntax/tokens.js';
import { anyOrder, inherited, type Longhand, own, relative, type Shorthands, withKeywords } from './define.js';
import { fontSize } from './font-size.js';

type Features = FontRequest['features'];

const genericFamily: Term<GenericFamily> = keyword(
  'serif',
  'sans-serif',
  'monospace',
  'system-ui',
  'cursive',
  'fantasy',
  'emoji',
  'math',
);

export const familyName: Grammar<string> = either(
  single(string),
  convert(several(identifier), (words) => {
    const name = words.join(' ');
    return /^(inherit|initial|unset|revert|default)$/i.test(name) ? undefined : name;
  }),
);

export const fontFamilies: Grammar<readonly FontFamily[]> = commaList<FontFamily>(
  either(
    convert(single(genericFamily), (generic) => ({ generic })),
    convert(familyName, (name) => ({ name })),
  ),
);

export const absoluteWeight: Term<number> = either(
  mapped({ normal: 400, bold: 700 }),
  convert(number, (weight) => (weight >= 1 && weight <= 1000 ? weight : undefined)),
);

const fontWeight = relative<number>(400, (tokens, context, parent) => {
  const word = soleKeyword(tokens);
  if (word === 'bolder') return parent < 350 ? 400 : parent < 550 ? 700 : Math.max(parent, 900);
  if (word === 'lighter') return parent < 550 ? Math.min(parent, 100) : parent < 750 ? 400 : 700;
  return single(absoluteWeight)(tokens, context);
});

export const fontStretch: Term<number> = either(
  mapped({ 'ultra-condensed': 50, 'extra-condensed': 62.5, condensed: 75, 'semi-condensed': 87.5, normal: 100 }),
  mapped({ 'semi-expanded': 112.5, expanded: 125, 'extra-expanded': 150, 'ultra-expanded': 200 }),
  nonNegative(percent),
);

/** Chromium slants upright faces from this angle on. */
const ITALIC_ANGLE = 14;

const isItalic: Grammar<boolean> = either(
  single(mapped({ normal: false, italic: true, oblique: true })),
  (tokens, context) =>
    keywordOf(tokens[0]) === 'oblique'
      ? convert(single(angle), (degrees) => degrees >= ITALIC_ANGLE)(tokens.slice(1), context)
      : undefined,
);

/** Each keyword stands for OpenType tags, which a `-` turns off. */
function featureKeywords(tags: Readonly<Record<string, string>>, initial = 'normal'): Longhand<Features> {
  const toFeatures = (lists: string[]): Features =>
    lists.flatMap((list) => list.split(' ')).map((tag) => [tag.slice(-4), tag.startsWith('-') ? 0 : 1]);
  return inherited(
    own<Features>([], either(single(mapped({ [initial]: [] })), convert(several(mapped(tags)), toFeatures))),
  );
}

const featureSetting: Grammar<Features[number]> = ([tag, setting, extra], context) => {
  const value = setting ? either(mapped({ on: 1, off: 0 }), nonNegative(integer))(setting, context) : 1;
  return tag?.type === 'string' && /^[ -~]{4}$/.test(tag.text) && value !== undefined && !extra
    ? [tag.text, value]
    : undefined;
};

const spacing = inherited(own<number>(0, single(either(mapped({ normal: 0 }), fontRelativeLength))));

export const FONT_LONGHANDS = {
  'font-family': inherited(own([{ generic: 'serif' }], fontFamilies)),
  'font-size': fontSize,
  'font-weight': fontWeight,
  'font-style': inherited(own(false, isItalic)),
  'font-stretch': inherited(own(100, single(fontStretch))),
  'font-variant-caps': inherited(
    own<FontRequest['caps']>(
      'normal',
      single(
        either(
          keyword('normal', 'small-caps', 'all-small-caps'),
          mapped({ 'petite-caps': 'small-caps', 'all-petite-caps': 'all-small-caps' }),
          undrawn(keyword('unicase', 'titling-caps'), 'normal'),
        ),
      ),
    ),
  ),
  'font-variant-numeric': featureKeywords({
    'lining-nums': 'lnum',
    'oldstyle-nums': 'onum',
    'proportional-nums': 'pnum',
    'tabular-nums': 'tnum',
    'diagonal-fractions': 'frac',
    'stacked-fractions': 'afrc',
    ordinal: 'ordn',
    'slashed-zero': 'zero',
  }),
  'font-variant-ligatures': featureKeywords({
    none: '-liga -clig -dlig -hlig -calt',
    'common-ligatures': 'liga clig',
    'no-common-ligatures': '-liga -clig',
    'discretionary-ligatures': 'dlig',
    'no-discretionary-ligatures': '-dlig',
    'historical-ligatures': 'hlig',
    'no-historical-ligatures': '-hlig',
    contextual: 'calt',
    'no-contextual': '-calt',
  }),
  'font-variant-east-asian': featureKeywords({
    jis78: 'jp78',
    jis83: 'jp83',
    jis90: 'jp90',
    jis04: 'jp04',
    simplified: 'smpl',
    traditional: 'trad',
    'full-width': 'fwid',
    'proportional-width': 'pwid',
    ruby: 'ruby',
  }),
  'font-variant-position': featureKeywords({ sub: 'subs', super: 'sups' }),
  'font-kerning': featureKeywords({ normal: 'kern', none: '-kern' }, 'auto'),
  'font-feature-settings': inherited(
    own<Features>([], either(single(mapped({ normal: [] })), commaList(featureSetting))),
  ),
  'letter-spacing': spacing,
  'word-spacing': spacing,
  /** A bare number is inherited as a factor. */
  'line-height': inherited(
    own(
      'normal',
      single(
        either(
          keyword('normal'),
          convert(nonNegative(number), (factor) => ({ factor })),
          nonNegative(fontRelativeLength),
        ),
      ),
    ),
  ),
  /** Chromium's name for what `lang` sets. */
  '-webkit-locale': inherited(own<string>('', single(either(string, mapped({ auto: '' }))))),
  /** Set by the default sheet on code, which keeps its own font family. */
  '-tabfig-code': inherited(own<boolean>(false, single(mapped({ yes: true })))),
};

const VARIANTS = ['caps', 'numeric', 'ligatures', 'east-asian', 'position'].map((part) => `font-variant-${part}`);
const beforeSize = anyOrder(['font-style', 'font-variant-caps', 'font-weight', 'font-stretch'], 2);
const SYSTEM_FONT = /^(caption|icon|menu|message-box|small-caption|status-bar)$/;

export const FONT_SHORTHANDS: Shorthands = {
  'font-variant': withKeywords(anyOrder(VARIANTS, 5), { normal: 'normal' }),
  font: {
    parts: [
      ...beforeSize.parts,
      'font-size',
      'line-height',
      'font-family',
      ...VARIANTS.slice(1),
      'font-kerning',
      'font-feature-settings',
    ],
    split(written, accepts) {
      const tokens = SYSTEM_FONT.test(soleKeyword(written)) ? parseTokens('16px system-ui') : written;
      const size = tokens.findIndex((token) => accepts('font-size', [token]));
      const styles = tokens.slice(0, size).filter((token) => keywordOf(token) !== 'normal');
      const leading = size < 0 ? undefined : beforeSize.split(styles, accepts);
      const lineHeight = isDelimiter(tokens[size + 1], '/') ? tokens.slice(size + 2, size + 3) : undefined;
      return (
        leading && [...leading, tokens.slice(size, size + 1), lineHeight, tokens.slice(size + (lineHeight ? 3 : 1))]
      );
    },
  },
};
