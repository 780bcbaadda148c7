/** Building the page. Text only ever enters it as text nodes. */

export function byId<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} #${id}.`);
  return found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  if (className) created.className = className;
  created.append(...children);
  return created;
}

/** Fills a menu, and returns the function that tells which of the choices is selected. */
export function menu<Value>(
  id: string,
  choices: readonly (readonly [label: string, value: Value])[],
  onChange: () => void,
  selected = 0,
): () => Value {
  const select = byId(id, HTMLSelectElement);
  select.append(...choices.map(([label]) => new Option(label)));
  select.selectedIndex = selected;
  select.addEventListener('change', onChange);
  return () => choices[select.selectedIndex][1];
}
