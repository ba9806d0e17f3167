/** Finds an element that the component always renders. */
export function part<E extends HTMLElement = HTMLElement>(root: Element, selector: string): E {
  const element = root.querySelector<E>(selector);
  if (!element) throw new Error(`This code block has no "${selector}" in it.`);
  return element;
}
