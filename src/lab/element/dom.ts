/** An element that the lab's own markup always has. */
export function find<Found extends HTMLElement = HTMLElement>(
  root: ParentNode,
  selector: string,
): Found {
  const found = root.querySelector<Found>(selector);
  if (!found) throw new Error(`This lab has no ${selector}.`);
  return found;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** Listens to one of the lab's buttons, if this kind of lab has it. */
export function onAction(lab: HTMLElement, action: string, listener: () => void): void {
  lab.querySelector(`[data-action="${action}"]`)?.addEventListener("click", listener);
}

/** Makes a change that may remove or hide the focused control. If it does, Run takes the focus. */
export function keepingFocus(lab: HTMLElement, change: () => void): void {
  const focused = document.activeElement;
  // The editor is never hidden, and asking costs a pass over the page's styles.
  const atRisk = focused !== null && lab.contains(focused) && !focused.closest("[data-editor]");
  change();
  if (atRisk && !focused.checkVisibility({ visibilityProperty: true })) {
    find(lab, '[data-action="run"]').focus({ preventScroll: true });
  }
}
