// A browser's translator swaps and moves the nodes that Preact holds on to, so that Preact would
// go on to update nodes that are no longer in the page. Each drawing is therefore made with the
// translator's changes undone. Where the drawing changed nothing, they are put back.
import { hydrate, options, render, type ComponentChild } from "preact";
import { UNTRANSLATED } from "./untranslated.ts";

/** Reverses a change, and gives the function that makes it again. */
function undo(change: MutationRecord): () => void {
  const { target, addedNodes, removedNodes, nextSibling } = change;
  if (change.type === "characterData") {
    const { nodeValue } = target;
    target.nodeValue = change.oldValue;
    return () => (target.nodeValue = nodeValue);
  }
  function swap(leaving: NodeList, coming: NodeList): void {
    for (const node of leaving) node.parentNode?.removeChild(node);
    const next = nextSibling?.parentNode === target ? nextSibling : null;
    for (const node of coming) target.insertBefore(node, next);
  }
  swap(addedNodes, removedNodes);
  return () => swap(removedNodes, addedNodes);
}

class Root {
  readonly #box: Element;
  readonly #observer = new MutationObserver((changes) => this.#foreign.push(...changes));
  #foreign: MutationRecord[] = [];

  constructor(box: Element) {
    this.#box = box;
    this.#observer.observe(box, { subtree: true, childList: true, characterDataOldValue: true });
  }

  /** Gives Preact its nodes back. Call the result once it has drawn. */
  open(): () => void {
    const changes = [...this.#foreign, ...this.#observer.takeRecords()];
    const redos = changes.toReversed().map(undo).reverse();
    this.#foreign = [];
    this.#observer.takeRecords();
    return () => {
      if (this.#observer.takeRecords().length === 0) return redos.forEach((redo) => redo());
      for (const element of this.#box.querySelectorAll<HTMLElement>(UNTRANSLATED))
        element.translate = false;
    };
  }

  close(): void {
    this.#observer.disconnect();
  }
}

const roots = new Map<Element, Root>();
let isDrawing = false;

function drawing(draw: () => void): void {
  if (isDrawing) return draw();
  const endings = [...roots.values()].map((root) => root.open());
  isDrawing = true;
  try {
    draw();
  } finally {
    isDrawing = false;
    for (const end of endings) end();
  }
}

options.debounceRendering = (draw) => queueMicrotask(() => drawing(draw));

/** Takes over the HTML that the build made from the same view, keeping focus and open panels. */
export function adopt(box: Element, view: ComponentChild): void {
  roots.set(box, new Root(box));
  drawing(() => hydrate(view, box));
}

export function draw(box: Element, view: ComponentChild): void {
  if (!roots.has(box)) {
    box.replaceChildren();
    roots.set(box, new Root(box));
  }
  drawing(() => render(view, box));
}

/** Empties the box, and leaves it to others. */
export function erase(box: Element): void {
  drawing(() => render(null, box));
  roots.get(box)?.close();
  roots.delete(box);
}
