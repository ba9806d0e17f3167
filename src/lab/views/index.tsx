// The browser's one way in to Preact and the views: the element imports it on first intent.
import { hydrate, render } from "preact";
import { RunView, type RunViewProps } from "./RunView.tsx";
import { VerdictView, type VerdictViewProps } from "./VerdictView.tsx";

export { sayRun, sayVerdict } from "./wording.ts";

const drawn = new WeakSet<Element>();

/** Takes over the HTML that the build made from the same props, keeping focus and open panels. */
export function adoptRun(box: Element, props: RunViewProps): void {
  hydrate(<RunView {...props} />, box);
  drawn.add(box);
}

export function drawRun(box: Element, props: RunViewProps): void {
  if (!drawn.has(box)) box.replaceChildren();
  render(<RunView {...props} />, box);
  drawn.add(box);
}

export function drawVerdict(box: Element, props: VerdictViewProps): void {
  render(<VerdictView {...props} />, box);
}

export function erase(box: Element): void {
  render(null, box);
  drawn.delete(box);
}
