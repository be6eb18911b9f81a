// Elements that show something other than their children: pictures, formulas and form controls.
import { rectPath } from '../display/path.js';
import type { Graphic } from '../graphics/types.js';
import { type Element, textContent } from '../load/dom.js';
import type { StyledElement } from '../style/styled-tree.js';
import { type BoxContext, generatedNode } from './context.js';
import type { ReplacedBox } from './types.js';

const NOT_DRAWN = new Set(['iframe', 'embed', 'video', 'audio', 'canvas', 'object']);
const GAUGE_COLORS = {
  track: { r: 239, g: 239, b: 239, alpha: 1 },
  progress: { r: 0, g: 117, b: 255, alpha: 1 },
  meter: { r: 16, g: 124, b: 16, alpha: 1 },
};

/** A replaced box, or the node with the children that it shows. An ordinary node comes back as it is. */
export function embeddedContent(node: StyledElement, context: BoxContext): ReplacedBox | StyledElement {
  if (node.pseudo) return node;
  const { element, style } = node;
  const replacedBy = (graphic: Graphic): ReplacedBox => ({ kind: 'replaced', style, element, graphic });
  const showing = (text: string): StyledElement => generatedNode(node, style, [text]);
  switch (element.name) {
    case 'img':
    case 'svg':
    case 'math': {
      const graphic = context.graphics.forElement(node);
      if (graphic) return replacedBy(graphic);
      return showing(element.attributes.get('alt') ?? (element.name === 'math' ? textContent(element) : ''));
    }
    case 'input':
      return showing(inputText(element));
    case 'select':
      return showing(selectedOption(element));
    case 'progress':
    case 'meter':
      return replacedBy(gauge(element, element.name, style.font.size));
    default:
      if (!NOT_DRAWN.has(element.name) || element.namespace !== 'html') return node;
      context.warnings.add({
        code: 'unsupported-element',
        message: `<${element.name}> can't be drawn`,
        hint: 'Put a picture (<img> or <svg>) in its place.',
        line: element.line,
      });
      return generatedNode(node, style, element.name === 'iframe' ? [] : node.children);
  }
}

function inputText({ attributes }: Element): string {
  const checked = attributes.has('checked');
  const value = attributes.get('value');
  switch (attributes.get('type')?.toLowerCase()) {
    case 'checkbox':
      return checked ? '☑' : '☐';
    case 'radio':
      return checked ? '◉' : '○';
    case 'password':
      return '•'.repeat(value?.length ?? 0);
    default:
      return value || attributes.get('placeholder') || '\u00a0';
  }
}

function selectedOption(select: Element): string {
  const optionsIn = (parent: Element): Element[] =>
    parent.children.flatMap((child) =>
      typeof child === 'string' ? [] : child.name === 'option' ? [child] : optionsIn(child),
    );
  const options = optionsIn(select);
  return textContent(options.findLast((option) => option.attributes.has('selected')) ?? options[0] ?? '');
}

function gauge({ attributes }: Element, kind: 'progress' | 'meter', fontSize: number): Graphic {
  const number = (name: string): number => Number.parseFloat(attributes.get(name) ?? '');
  const min = number('min') || 0;
  const share = Math.min(1, Math.max(0, (number('value') - min) / ((number('max') || 1) - min))) || 0;
  return {
    width: fontSize * (kind === 'meter' ? 5 : 10),
    height: fontSize,
    ratio: undefined,
    draw: ({ width, height }) => {
      const bar = { x: 0, y: height / 4, width, height: height / 2 };
      return [
        { kind: 'path', path: rectPath(bar), fill: GAUGE_COLORS.track },
        { kind: 'path', path: rectPath({ ...bar, width: width * share }), fill: GAUGE_COLORS[kind] },
      ];
    },
  };
}
