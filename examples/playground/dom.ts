/** Finding and making elements. Strings only ever become text nodes, so nothing in a problem can turn into markup. */

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new Error(`The page has no ${kind.name} with the id ${id}.`);
}

export function element(tag: keyof HTMLElementTagNameMap, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** parc puts backquotes around the pieces of a problem that it names. */
export function withCode(sentence: string): (HTMLElement | string)[] {
  return sentence.split(/`(.+?)`/).map((part, index) => (index % 2 === 1 ? element('code', part) : part));
}
