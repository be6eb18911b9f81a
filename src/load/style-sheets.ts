import { pathToFileURL } from 'node:url';
import { TabfigError, type Warning } from '../base/diagnostics.js';
import { checkLimit } from '../base/limits.js';
import { readNamedFile } from './bytes.js';
import { decodeCss } from './decode.js';
import { type Element, type Resource, type Resources, type StyleSheetSource, textContent } from './dom.js';
import { importsOf } from './imports.js';
import { nameOf } from './resources.js';

const NO_IMPORTS: StyleSheetSource['imports'] = new Map();

/** A cached resource is one object, so its sheet is decoded once, and later stages see the same text again. */
const decoded = new WeakMap<Resource, Promise<StyleSheetSource>>();

export function sheetSource(text: string, baseUrl: string, name?: string): StyleSheetSource {
  return { text, baseUrl, name, firstLine: 1, media: undefined, imports: NO_IMPORTS };
}

export function inlineSheet(style: Element, baseUrl: string): StyleSheetSource {
  return { ...sheetSource(textContent(style), baseUrl), firstLine: style.line, media: style.attributes.get('media') };
}

/** One that the user named, so a failure is an error and no policy applies. */
export async function fileSheet(path: string): Promise<StyleSheetSource> {
  return sheetSource(await decodeCss(await readNamedFile(path)), pathToFileURL(path).href, path);
}

function sheetOf(resource: Resource): Promise<StyleSheetSource> {
  const { url, bytes, contentType } = resource;
  if (/^text\/html/i.test(contentType ?? '')) {
    throw new TabfigError('not-css', `can't load ${nameOf(url)}: the server sent a web page`);
  }
  const sheet =
    decoded.get(resource) ?? decodeCss(bytes, contentType).then((css) => sheetSource(css, url, nameOf(url)));
  decoded.set(resource, sheet);
  return sheet;
}

/** Loads one document's linked and imported sheets, all at once. One that fails is a warning. */
export class SheetLoader {
  readonly #resources: Resources;
  readonly #failures: Warning[] = [];
  /** Counts every use, since the cascade applies a sheet as often as it is imported. */
  #uses = 0;

  constructor(resources: Resources) {
    this.#resources = resources;
  }

  /** In an order that doesn't depend on which server answered first. */
  get failures(): Warning[] {
    return this.#failures.toSorted((first, second) => (first.message < second.message ? -1 : 1));
  }

  async forElement(element: Element, baseUrl: string): Promise<StyleSheetSource | undefined> {
    if (element.name === 'style') return this.withImports(inlineSheet(element, baseUrl));
    const [, sheet] = (await this.#load(element.attributes.get('href') ?? '', baseUrl, [], element.line)) ?? [];
    return sheet && { ...sheet, media: element.attributes.get('media') };
  }

  /** `chain` has the URLs of the sheets that led to this one. */
  async withImports(sheet: StyleSheetSource, chain: readonly string[] = []): Promise<StyleSheetSource> {
    const targets = importsOf(sheet.text);
    if (targets.length === 0) return sheet;
    checkLimit('importDepth', chain.length, sheet.name);
    const loaded = await Promise.all(targets.map((target) => this.#load(target, sheet.baseUrl, chain)));
    return { ...sheet, imports: new Map(loaded.filter((entry) => entry !== undefined)) };
  }

  async #load(href: string, baseUrl: string, chain: readonly string[], line?: number) {
    checkLimit('resources', ++this.#uses);
    const url = URL.canParse(href, baseUrl) ? new URL(href, baseUrl).href : href;
    if (chain.includes(url)) return undefined;
    const sheet = await this.#resources
      .load(url)
      .then(sheetOf)
      .catch((error) => {
        if (!(error instanceof TabfigError)) throw error;
        const message = `a style sheet is left out: ${error.message}`;
        this.#failures.push({ code: 'stylesheet-not-loaded', message, hint: error.hint, line });
      });
    return sheet ? ([url, await this.withImports(sheet, [...chain, url])] as const) : undefined;
  }
}
