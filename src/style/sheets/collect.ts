import { remember } from '../../base/remember.js';
import type { Document, StyleSheetSource } from '../../load/dom.js';
import { LEVELS } from '../cascade/winners.js';
import { absoluteUrl, either, rawUrl, string } from '../grammar/combine.js';
import { NEUTRAL } from '../grammar/context.js';
import { functionName, parseTokens, splitAt, type Tokens } from '../syntax/tokens.js';
import { type Device, isSupported, matchesMedia } from './conditions.js';
import { type AtRule, parseSheet, type Rule, type RuleFilter, type StyleRule } from './parse.js';

class Layer {
  /** Known once all layers have been declared. */
  level: number = LEVELS.author;
  readonly #sublayers = new Map<string | symbol, Layer>();

  /** Takes a dotted name; an empty one makes an anonymous layer. */
  sublayer(name: Tokens): Layer {
    const path = name.length === 0 ? [Symbol()] : name.filter(({ type }) => type === 'ident').map(({ text }) => text);
    return path
      .slice(0, MAX_LAYER_PATH)
      .reduce<Layer>((outer, step) => remember(outer.#sublayers, step, () => new Layer()), this);
  }

  /** Gives the sublayers rising levels from `first`, each above its own sublayers. Returns the next free level. */
  numberSublayers(first: number): number {
    let next = first;
    for (const layer of this.#sublayers.values()) {
      layer.level = layer.numberSublayers(next);
      next = layer.level + 1;
    }
    return next;
  }
}

const MAX_LAYER_PATH = 16;
/** Sheets that import each other twice over would otherwise apply exponentially often. */
const MAX_IMPORTS = 1000;

export interface Found<Kind> {
  readonly rule: Kind;
  readonly sheet: StyleSheetSource;
  readonly layer: { readonly level: number };
}

/** The rules whose conditions hold, in order. */
export interface ActiveRules {
  readonly styleRules: readonly Found<StyleRule>[];
  /** Those that don't merely group other rules. */
  readonly atRules: readonly Found<AtRule>[];
}

class Collector implements ActiveRules {
  readonly styleRules: Found<StyleRule>[] = [];
  readonly atRules: Found<AtRule>[] = [];
  readonly #device: Device;
  readonly #isWanted: RuleFilter;
  readonly #importing = new Set<StyleSheetSource>();
  #imports = 0;

  constructor(device: Device, isWanted: RuleFilter) {
    this.#isWanted = isWanted;
    this.#device = device;
  }

  addSheet(sheet: StyleSheetSource, layer: Layer): void {
    if (this.#importing.has(sheet) || !matchesMedia(parseTokens(sheet.media ?? ''), this.#device)) return;
    const rules = parseSheet(sheet.text);
    const isPreamble = (rule: Rule) => 'name' in rule && !rule.block;
    this.#importing.add(sheet);
    let mayImport = true;
    for (const rule of rules) {
      mayImport &&= isPreamble(rule);
      if (mayImport && 'name' in rule && rule.name === 'import') this.#addImport(rule.prelude, sheet, layer);
      else this.#addRule(rule, sheet, layer);
    }
    this.#importing.delete(sheet);
  }

  #addImport([address, ...conditions]: Tokens, sheet: StyleSheetSource, outer: Layer): void {
    const url = either(rawUrl, string)(address, NEUTRAL);
    const imported = url === undefined ? undefined : sheet.imports.get(absoluteUrl(url, sheet.baseUrl));
    const layer = conditions[0]?.name === 'layer' ? conditions.shift() : undefined;
    if (functionName(conditions[0]) === 'supports') {
      const test = conditions.splice(0, 1);
      if (!isSupported(test) && !isSupported(test[0]?.children ?? [])) return;
    }
    if (!imported || !matchesMedia(conditions, this.#device) || ++this.#imports > MAX_IMPORTS) return;
    this.addSheet(imported, layer ? outer.sublayer(layer.children) : outer);
  }

  #addRule(rule: Rule, sheet: StyleSheetSource, layer: Layer): void {
    if ('selectors' in rule) {
      this.styleRules.push({ rule, sheet, layer });
      return;
    }
    const addContents = (to: Layer) => {
      for (const inner of rule.rules()) this.#addRule(inner, sheet, to);
    };
    if ('selectorText' in rule) {
      if (this.#isWanted(rule)) addContents(layer);
    } else if (rule.name === 'media') {
      if (matchesMedia(rule.prelude, this.#device)) addContents(layer);
    } else if (rule.name === 'supports') {
      if (isSupported(rule.prelude)) addContents(layer);
    } else if (rule.name === 'layer') {
      const names = splitAt(rule.prelude, ',');
      if (!rule.block || names.length === 1) for (const name of names) addContents(layer.sublayer(name));
    } else this.atRules.push({ rule, sheet, layer });
  }
}

export function activeRules(document: Document, device: Device, isWanted: RuleFilter): ActiveRules {
  const collector = new Collector(device, isWanted);
  const unlayered = new Layer();
  for (const sheet of document.styleSheets) collector.addSheet(sheet, unlayered);
  unlayered.numberSublayers(LEVELS.hints + 1);
  return collector;
}
