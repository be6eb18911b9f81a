import { Parser, Token, Tokenizer, TokenizerMode } from 'parse5';
import { checkLimit, LIMITS } from '../base/limits.js';
import type { Element } from './dom.js';
import { standInForScripts } from './stand-ins.js';
import { append, createTreeAdapter, type DomTypes, type OpenElement } from './tree-adapter.js';

// Each stops at whatever its tokenizer state treats specially, and at line ends, which are counted.
const PLAIN_IN_ATTRIBUTE = /[^"&\0\r\n]*/y;
const PLAIN_IN_RAW_TEXT = /[^<\0\r\n]*/y;
const SPACE = 0x20;

/** Notes the line of each start tag, and takes long attribute values, styles and scripts a run at a time. */
class LineTokenizer extends Tokenizer {
  startTagLine = 1;

  protected override _createStartTagToken(): void {
    this.startTagLine = this.preprocessor.line;
    super._createStartTagToken();
  }

  protected override _stateAttributeValueDoubleQuoted(codePoint: number): void {
    const { state } = this;
    super._stateAttributeValueDoubleQuoted(codePoint);
    if (this.state === state) this.#takeRun(codePoint, PLAIN_IN_ATTRIBUTE);
  }

  protected override _stateRawtext(codePoint: number): void {
    const { state } = this;
    super._stateRawtext(codePoint);
    if (this.state === state) this.#takeRun(codePoint, PLAIN_IN_RAW_TEXT);
  }

  protected override _stateScriptData(codePoint: number): void {
    const { state } = this;
    super._stateScriptData(codePoint);
    if (this.state === state) this.#takeRun(codePoint, PLAIN_IN_RAW_TEXT);
  }

  /** Adds to the pending run, which `codePoint` has just extended, all that `plain` matches after it. */
  #takeRun(codePoint: number, plain: RegExp): void {
    if (codePoint <= SPACE) return;
    const { preprocessor } = this;
    plain.lastIndex = preprocessor.pos + 1;
    plain.test(preprocessor.html);
    this.runEnd = plain.lastIndex;
    preprocessor.pos = plain.lastIndex - 1;
  }
}

class DomParser extends Parser<DomTypes> {
  readonly #xhtml: boolean;
  #words = 0;

  constructor(xhtml: boolean) {
    super({ scriptingEnabled: false, treeAdapter: createTreeAdapter(() => tokenizer.startTagLine) });
    const tokenizer: LineTokenizer = new LineTokenizer(this.options, this);
    this.tokenizer = tokenizer;
    this.#xhtml = xhtml;
  }

  override onItemPush(element: OpenElement, tagId: number, isTop: boolean): void {
    checkLimit('nesting', this.openElements.stackTop);
    super.onItemPush(element, tagId, isTop);
  }

  override onCharacter(token: Token.CharacterToken): void {
    checkLimit('words', ++this.#words);
    super.onCharacter(token);
  }

  /** Text has no parent to be detached from, so the children move all at once. */
  override _adoptNodes(donor: OpenElement, recipient: OpenElement): void {
    const { children } = donor;
    donor.children = [];
    for (const child of children) append(recipient, child);
  }

  /** In XHTML, `<td/>` and `<script/>` are whole elements. */
  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    if (!this.#xhtml || !token.selfClosing || token.ackSelfClosing) return;
    this.tokenizer.state = TokenizerMode.DATA;
    this.onEndTag({ ...token, type: Token.TokenType.END_TAG, attrs: [] });
  }
}

/** Style sheets and scripts lose only the markers; elsewhere the section's text is escaped. */
function withoutCdata(xhtml: string): string {
  return xhtml.replace(
    /<(style|script)\b[^<>]*(?<!\/)>.*?(?:<\/\1|$)|<!\[CDATA\[(.*?)(?:\]\]>|$)/gs,
    (all, raw, text) =>
      raw ? all.replace(/<!\[CDATA\[|\]\]>/g, '') : text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  );
}

function declaresXhtml(html: string): boolean {
  return /^\s*<\?xml\s|<!DOCTYPE[^>]*XHTML|<html[^>]*xmlns=["']http:\/\/www\.w3\.org\/1999\/xhtml/i.test(
    html.slice(0, 1024),
  );
}

/** Counting tags refuses a huge input before its tree takes any memory. The tree counts implied elements too. */
function checkTagCounts(html: string): void {
  if (html.length < LIMITS.cells * '<td>'.length) return;
  let [elements, cells] = [0, 0];
  for (const [, cell] of html.matchAll(/<(?:(t[dh][\s>])|[a-z])/gi)) {
    checkLimit('elements', ++elements);
    if (cell) checkLimit('cells', ++cells);
  }
}

/** Parses as a browser does in standards mode with scripts off, whatever the doctype. Returns `<html>`. */
export function parseHtml(html: string): Element {
  checkTagCounts(html);
  const xhtml = declaresXhtml(html);
  const parser = new DomParser(xhtml);
  parser.tokenizer.write(xhtml && html.includes('<![CDATA[') ? withoutCdata(html) : html, true);
  // The parser always makes <html>, and we drop all else that a document node can hold.
  const root = parser.document.children[0] as OpenElement;
  root.parent = undefined;
  standInForScripts(root, html);
  return root;
}
