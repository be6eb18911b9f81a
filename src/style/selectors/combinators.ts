import type { Element } from '../../load/dom.js';
import { childrenOf, type Matcher, type Place, type Siblings } from './place.js';

export type Combinator = ' ' | '>' | '+' | '~';

/** An element always has the same place in its document, so the answer can be kept. */
function remembered(matcher: Matcher): Matcher {
  const answers = new WeakMap<Element, boolean>();
  return (place) => {
    const answer = answers.get(place.element) ?? matcher(place);
    answers.set(place.element, answer);
    return answer;
  };
}

function matchesAt(place: Place | undefined, matcher: Matcher): boolean {
  return place !== undefined && matcher(place);
}

function hasAncestor(siblings: Siblings, matcher: Matcher): boolean {
  for (let ancestor = siblings.parent; ancestor; ancestor = ancestor.siblings.parent) {
    if (matcher(ancestor)) return true;
  }
  return false;
}

/** Whether `left` matches an element that stands before the combinator. `isSimple`: it looks at one element only. */
export function lookBack(combinator: Combinator, left: Matcher, isSimple: boolean): Matcher {
  switch (combinator) {
    case '>':
      return ({ siblings }) => matchesAt(siblings.parent, left);
    case '+':
      return ({ siblings, index }) => matchesAt(siblings.at(index - 1), left);
    case '~': {
      const firstMatch = (siblings: Siblings) => siblings.places().find(left)?.index ?? Infinity;
      return ({ siblings, index }) => siblings.fact(firstMatch) < index;
    }
    case ' ': {
      if (isSimple) return ({ siblings }) => hasAncestor(siblings, left);
      // Without a memo, a chain of descendant combinators backtracks exponentially.
      const inside = (siblings: Siblings) => hasAncestor(siblings, left);
      return ({ siblings }) => siblings.fact(inside);
    }
  }
}

/** For `:has()`: whether `right` matches an element that stands after the combinator. */
export function lookAhead(combinator: Combinator, right: Matcher): Matcher {
  switch (combinator) {
    case '>':
      return remembered((place) => childrenOf(place).places().some(right));
    case '+':
      return ({ siblings, index }) => matchesAt(siblings.at(index + 1), right);
    case '~': {
      const lastMatch = (siblings: Siblings) => siblings.places().findLastIndex(right);
      return ({ siblings, index }) => siblings.fact(lastMatch) > index;
    }
    case ' ': {
      const contains: Matcher = remembered((place) => {
        for (const child of childrenOf(place).places()) if (right(child) || contains(child)) return true;
        return false;
      });
      return contains;
    }
  }
}
