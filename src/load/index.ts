import { type Document, textContent } from './dom.js';
import { parseHtml } from './parse-html.js';
import { survey } from './survey.js';

/** Loads nothing: the document has its `<style>` sheets alone. */
export function parseDocument(html: string, baseUrl = 'about:blank'): Document {
  const root = parseHtml(html);
  const styleSheets = survey(root)
    .sheets.filter((element) => element.name === 'style')
    .map((element) => ({
      text: textContent(element),
      baseUrl,
      name: undefined,
      firstLine: element.line,
      media: element.attributes.get('media'),
      imports: new Map(),
    }));
  return { root, baseUrl, styleSheets };
}
