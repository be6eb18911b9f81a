import { Warnings } from '../../src/base/diagnostics.js';
import { type StyleSheetSource, textContent } from '../../src/load/dom.js';
import { type Input, Loader, type LoadOptions } from '../../src/load/index.js';

function flatten(sheet: StyleSheetSource): string[] {
  return [...[...sheet.imports.values()].flatMap(flatten), sheet.text];
}

export async function load(input: Input, options: LoadOptions = {}, loader = new Loader()) {
  const warnings = new Warnings();
  const loaded = await loader.load(input, options, warnings);
  return {
    ...loaded,
    warnings: warnings.list(),
    text: textContent(loaded.document.root.children.at(-1) ?? '').trim(),
    css: loaded.document.styleSheets.flatMap(flatten),
  };
}

export const link = (href: string) => `<link rel="stylesheet" href="${href}">`;
