export function loadColorParser(): typeof import('@csstools/css-tokenizer') &
  typeof import('@csstools/css-parser-algorithms') &
  typeof import('@csstools/css-color-parser');
