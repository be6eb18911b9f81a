// CommonJS, because a bundler defers only `require()` without making the caller asynchronous.
exports.loadColorParser = () => ({
  ...require('@csstools/css-tokenizer'),
  ...require('@csstools/css-parser-algorithms'),
  ...require('@csstools/css-color-parser'),
});
