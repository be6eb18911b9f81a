// Has parse5 build our DOM directly, so that a long table is never held as two trees.
import { html, type Token, type TreeAdapter, type TreeAdapterTypeMap } from 'parse5';
import { BoundedCache } from '../base/bounded-cache.js';
import { checkLimit } from '../base/limits.js';
import type { Element, Namespace } from './dom.js';

type Child = OpenElement | string;

/** An element while the parser may still change it. */
export interface OpenElement extends Element {
  attributes: ReadonlyMap<string, string>;
  children: Child[];
  parent: OpenElement | undefined;
}

export type DomTypes = TreeAdapterTypeMap<
  Child,
  OpenElement,
  Child,
  OpenElement,
  OpenElement,
  OpenElement,
  string,
  string,
  OpenElement,
  string
>;

const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();
/** Shared by all childless elements; `append` replaces it. */
const NO_CHILDREN: Child[] = [];

const NAMESPACE_URIS: Record<Namespace, html.NS> = {
  html: html.NS.HTML,
  svg: html.NS.SVG,
  mathml: html.NS.MATHML,
  other: html.NS.XML,
};

export function append(parent: OpenElement, child: Child): void {
  if (child === '') return;
  const { children } = parent;
  const last = children.length - 1;
  if (typeof child !== 'string') child.parent = parent;
  // A literal takes one slot, where pushing on to an empty array reserves seventeen.
  if (last < 0) parent.children = [child];
  else if (typeof child === 'string' && typeof children[last] === 'string') children[last] += child;
  else children.push(child);
}

function insertBefore(parent: OpenElement, child: Child, reference: Child): void {
  const { children } = parent;
  const index = children.lastIndexOf(reference);
  if (typeof child !== 'string') child.parent = parent;
  if (typeof child === 'string' && typeof children[index - 1] === 'string') children[index - 1] += child;
  else children.splice(index, 0, child);
}

function detach(child: Child): void {
  if (typeof child === 'string' || !child.parent) return;
  const { children } = child.parent;
  const index = children.lastIndexOf(child);
  const [before, after] = [children[index - 1], children[index + 1]];
  if (typeof before === 'string' && typeof after === 'string') children.splice(index - 1, 3, before + after);
  else children.splice(index, 1);
  child.parent = undefined;
}

function qualifiedName({ prefix, name }: Token.Attribute): string {
  return prefix ? `${prefix}:${name}` : name;
}

/** Gives equal attribute lists one map, and equal values one string. */
function attributeSharer(): (list: readonly Token.Attribute[]) => ReadonlyMap<string, string> {
  const maps = new BoundedCache<string, ReadonlyMap<string, string>>(4096);
  const strings = new BoundedCache<string, string>(4096);
  const share = (text: string) => strings.get(text, String);
  // The tokenizer gives equal tags one list.
  const byList = new BoundedCache<readonly Token.Attribute[], ReadonlyMap<string, string>>(256);
  const toMap = (list: readonly Token.Attribute[]) => {
    // The parser has replaced every NUL, so none can come from a name or a value.
    let key = '';
    for (const attribute of list) key += `${qualifiedName(attribute)}\0${attribute.value}\0`;
    return maps.get(key, () => new Map(list.map((each) => [share(qualifiedName(each)), share(each.value)])));
  };
  return (list) => (list.length === 0 ? NO_ATTRIBUTES : byList.get(list, toMap));
}

function newElement(name: string, namespace: Namespace, attributes: Element['attributes'], line: number): OpenElement {
  return { name, namespace, attributes, children: NO_CHILDREN, parent: undefined, line };
}

const templates = new WeakMap<Element, OpenElement>();

/** What a `<template>` holds, which belongs to no tree. */
export function contentOf(template: Element): OpenElement | undefined {
  return templates.get(template);
}

const ignore = () => undefined;
const isNever = (_node: Child): _node is never => false;

/** A comment is the empty string, which `append` drops. */
export function createTreeAdapter(currentLine: () => number): TreeAdapter<DomTypes> {
  const shareAttributes = attributeSharer();
  const names = new BoundedCache<string, string>(256);
  const container = () => newElement('', 'other', NO_ATTRIBUTES, 1);
  let elements = 0;
  return {
    createElement(tagName, uri, attributes) {
      checkLimit('elements', ++elements);
      const namespace = uri === html.NS.HTML ? 'html' : uri === html.NS.SVG ? 'svg' : 'mathml';
      return newElement(names.get(tagName, String), namespace, shareAttributes(attributes), currentLine());
    },
    onItemPop(element) {
      // Gives back the room that the array reserved for growth.
      if (element.children.length > 1) element.children = element.children.slice();
    },
    adoptAttributes(element, list) {
      element.attributes = new Map([...shareAttributes(list), ...element.attributes]);
    },
    createDocument: container,
    createDocumentFragment: container,
    createCommentNode: () => '',
    createTextNode: (text) => text,
    appendChild: append,
    insertText: append,
    insertBefore,
    insertTextBefore: insertBefore,
    detachNode: detach,
    setTemplateContent: (template, content) => void templates.set(template, content),
    getTemplateContent: (template) => templates.get(template) ?? container(),
    getDocumentMode: () => html.DOCUMENT_MODE.NO_QUIRKS,
    getFirstChild: (parent) => parent.children[0] ?? null,
    getChildNodes: (parent) => parent.children,
    getParentNode: (node) => (typeof node === 'string' ? null : (node.parent ?? null)),
    getAttrList: (element) => [...element.attributes].map(([name, value]) => ({ name, value })),
    getTagName: (element) => element.name,
    getNamespaceURI: (element) => NAMESPACE_URIS[element.namespace],
    getTextNodeContent: String,
    getCommentNodeContent: String,
    getDocumentTypeNodeName: String,
    getDocumentTypeNodePublicId: String,
    getDocumentTypeNodeSystemId: String,
    isTextNode: (node) => typeof node === 'string',
    isElementNode: (node) => typeof node !== 'string',
    isCommentNode: isNever,
    isDocumentTypeNode: isNever,
    setDocumentMode: ignore,
    setDocumentType: ignore,
    setNodeSourceCodeLocation: ignore,
    getNodeSourceCodeLocation: ignore,
    updateNodeSourceCodeLocation: ignore,
  };
}
