import { tokenize, tokenTypes as types } from 'css-tree/tokenizer';
import { string, url } from 'css-tree/utils';

const SKIPPED: ReadonlySet<number> = new Set([types.WhiteSpace, types.Comment, types.CDO, types.CDC]);

/** What a sheet's `@import` rules name, as written. Those after its first other rule don't count, as in a browser. */
export function importsOf(css: string): string[] {
  const targets: string[] = [];
  if (!/@import/i.test(css)) return targets;
  let state = 'between' as 'between' | 'target' | 'rest' | 'done';
  tokenize(css, (type, start, end) => {
    if (state === 'done' || SKIPPED.has(type)) return;
    const text = css.slice(start, end);
    if (type === types.LeftCurlyBracket) state = 'done';
    else if (type === types.Semicolon) state = 'between';
    else if (state === 'between') state = text.toLowerCase() === '@import' ? 'target' : 'rest';
    else if (state === 'target' && type !== types.Function) {
      if (type === types.String) targets.push(string.decode(text));
      if (type === types.Url) targets.push(url.decode(text));
      state = 'rest';
    }
  });
  return targets;
}
