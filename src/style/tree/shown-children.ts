import { type Element, type Node, textContent } from '../../load/dom.js';

function optionsIn(element: Element): Element[] {
  return element.children.flatMap((child) => {
    if (typeof child === 'string') return [];
    return child.name === 'option' ? [child] : optionsIn(child);
  });
}

function inputText({ attributes }: Element, isNative: boolean): string {
  const type = attributes.get('type')?.toLowerCase();
  const value = attributes.get('value');
  if (type === 'checkbox' || type === 'radio') {
    return isNative && attributes.has('checked') ? (type === 'radio' ? '●' : '✓') : '';
  }
  if (type === 'password') return '•'.repeat(value?.length ?? 0);
  if (type === 'submit' || type === 'reset') return value ?? (type === 'submit' ? 'Submit' : 'Reset');
  return value || (attributes.get('placeholder') ?? '');
}

/**
 * What an HTML element shows, where that isn't its children. Elements in the result are children, in order.
 * A control that isn't native has `appearance: none`, and its sheet draws the tick or arrow.
 */
export function shownChildren(element: Element, isNative: boolean): readonly Node[] {
  switch (element.namespace === 'html' && element.name) {
    case 'details': {
      const summary = element.children.find((child) => typeof child !== 'string' && child.name === 'summary');
      return element.attributes.has('open') ? element.children : [summary ?? '▸ Details'];
    }
    case 'input':
      return [inputText(element, isNative)].filter(Boolean);
    case 'select': {
      const options = optionsIn(element);
      const shown = options.findLast((option) => option.attributes.has('selected')) ?? options[0];
      return [`${shown ? textContent(shown).trim() : ''}${isNative ? ' ▾' : ''}`];
    }
    case 'iframe':
    case 'audio':
    case 'video':
      return [];
    default:
      return element.children;
  }
}
