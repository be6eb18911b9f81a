/** Undefined for a value outside the style's range. */
type Format = (value: number) => string | undefined;

function alphabetic(letters: string): Format {
  const spell = (value: number): string =>
    value < 1 ? '' : spell(Math.floor((value - 1) / letters.length)) + letters[(value - 1) % letters.length];
  return (value) => spell(value) || undefined;
}

function numeric(digits: string): Format {
  return (value) => String(value).replace(/\d/g, (digit) => digits[Number(digit)] ?? digit);
}

function digitsFrom(zero: number): Format {
  return numeric(String.fromCharCode(...Array.from({ length: 10 }, (_, digit) => zero + digit)));
}

function upper(format: Format): Format {
  return (value) => format(value)?.toUpperCase();
}

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

const roman: Format = (value) => {
  if (value < 1 || value > 3999) return undefined;
  let rest = value;
  return ROMAN.map(([numeral, worth]) => {
    const count = Math.floor(rest / worth);
    rest %= worth;
    return numeral.repeat(count);
  }).join('');
};

const latin = alphabetic('abcdefghijklmnopqrstuvwxyz');

const SYMBOLS = new Map(
  Object.entries({ none: '', disc: '•', circle: '◦', square: '■', 'disclosure-open': '▾', 'disclosure-closed': '▸' }),
);

const FORMATS = new Map<string, Format>([
  ['decimal', String],
  ['decimal-leading-zero', (value) => String(value).padStart(2, '0')],
  ['lower-roman', roman],
  ['upper-roman', upper(roman)],
  ['lower-alpha', latin],
  ['lower-latin', latin],
  ['upper-alpha', upper(latin)],
  ['upper-latin', upper(latin)],
  ['lower-greek', alphabetic('αβγδεζηθικλμνξοπρστυφχψω')],
  ['arabic-indic', digitsFrom(0x660)],
  ['persian', digitsFrom(0x6f0)],
  ['devanagari', digitsFrom(0x966)],
  ['bengali', digitsFrom(0x9e6)],
  ['thai', digitsFrom(0xe50)],
  ['cjk-decimal', numeric('〇一二三四五六七八九')],
]);

export function isCounterStyle(name: string): boolean {
  return SYMBOLS.has(name) || FORMATS.has(name);
}

export function formatCounter(value: number, style: string): string {
  return SYMBOLS.get(style) ?? FORMATS.get(style)?.(value) ?? String(value);
}

export function markerText(value: number, style: string): string {
  if (style === 'none') return '';
  return formatCounter(value, style) + (SYMBOLS.has(style) ? ' ' : style === 'cjk-decimal' ? '、' : '. ');
}
