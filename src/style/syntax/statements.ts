// Cuts CSS into rules and declarations without tokenising it, since most of a framework's sheet is never used.

/** A part of a style sheet, or an attribute's value. */
export interface Span {
  readonly text: string;
  /** From the start of the sheet. */
  readonly offset: number;
}

/** A declaration, or a rule whose text is what stands before its block. */
export interface Statement extends Span {
  /** Without its braces. */
  readonly block: Span | undefined;
}

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const upTo = (end: string, others = '') => String.raw`[^${end}${others}\\]*(?:\\(?:\r\n|[^])[^${end}${others}\\]*)*`;
const string = (quote: string) => `${quote}${upTo(quote, String.raw`\n\r\f`)}${quote}?`;
const UNQUOTED_URL = String.raw`(?<![\w-])url\((?!\s*["'])${upTo(')')}\)?`;

/** Brackets and semicolons, and the tokens in which those mean nothing. */
const PUNCTUATION = new RegExp(
  [String.raw`[{}()[\];]|\\[^]`, COMMENT, string('"'), string("'"), UNQUOTED_URL].join('|'),
  'gi',
);
const BEFORE_RULE = new RegExp(String.raw`[ \t\n\r\f]+|${COMMENT}|<!--|-->`, 'y');
const BEFORE_DECLARATION = new RegExp(String.raw`[ \t\n\r\f;]+|${COMMENT}`, 'y');
const CLOSERS = new Map(Object.entries({ '{': '}', '(': ')', '[': ']' }));

/** The index of the first of `marks` outside brackets, or the text's length. */
function find(marks: string, text: string, start: number): number {
  const closers: string[] = [];
  PUNCTUATION.lastIndex = start;
  for (let found = PUNCTUATION.exec(text); found; found = PUNCTUATION.exec(text)) {
    const mark = found[0];
    if (closers.length === 0 && marks.includes(mark)) return found.index;
    const closer = CLOSERS.get(mark);
    if (closer) closers.push(closer);
    else if (mark === closers.at(-1)) closers.pop();
  }
  return text.length;
}

function skip(filler: RegExp, text: string, start: number): number {
  let index = start;
  filler.lastIndex = start;
  while (filler.test(text)) index = filler.lastIndex;
  return index;
}

function split({ text, offset }: Span, filler: RegExp, endsFor: (start: number) => string): Statement[] {
  const statements: Statement[] = [];
  for (let start = skip(filler, text, 0); start < text.length; ) {
    const end = find(endsFor(start), text, start);
    const close = text[end] === '{' ? find('}', text, end + 1) : end;
    const block = close > end ? { text: text.slice(end + 1, close), offset: offset + end + 1 } : undefined;
    statements.push({ text: text.slice(start, end), offset: offset + start, block });
    start = skip(filler, text, close + 1);
  }
  return statements;
}

/** The rules of a sheet, or of a conditional rule outside any style rule. */
export function splitRules(span: Span): Statement[] {
  return split(span, BEFORE_RULE, (start) => (span.text[start] === '@' ? '{;' : '{'));
}

/** A style rule's declarations and nested rules, in order. */
export function splitBlock(span: Span): Statement[] {
  return split(span, BEFORE_DECLARATION, (start) => (span.text.startsWith('--', start) ? ';' : '{;'));
}

export function isDeclaration({ text, block }: Statement): boolean {
  return !block && !text.startsWith('@');
}
