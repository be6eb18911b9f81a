const SPECIALS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
};

/** Plain text as LaTeX that prints it. A blank line would end a caption's paragraph, so white space is collapsed. */
export function escapeText(text: string): string {
  return text
    .replace(/[\p{Cc} ]+/gu, ' ')
    .trim()
    .replace(/[\\~^<>|%&_#${}]/g, (special) => SPECIALS[special] ?? `\\${special}`);
}

/** Whether `\label` and `\ref` take it as a plain name. */
export function isLabel(text: string): boolean {
  return /^[^\\{}%#~^$&\p{Cc}]+$/u.test(text) && text.trim() === text;
}
