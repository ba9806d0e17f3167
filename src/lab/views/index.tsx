// The browser's one way in to Preact and the views: the element imports it on first intent.
import { adopt, draw } from "../../page/preact-root.ts";
import { RunView, type RunViewProps } from "./RunView.tsx";
import { VerdictView, type VerdictViewProps } from "./VerdictView.tsx";

export { erase } from "../../page/preact-root.ts";
export { sayCause, sayRun, sayVerdict } from "./wording.ts";

export function adoptRun(box: Element, props: RunViewProps): void {
  adopt(box, <RunView {...props} />);
}

export function drawRun(box: Element, props: RunViewProps): void {
  draw(box, <RunView {...props} />);
}

export function drawVerdict(box: Element, props: VerdictViewProps): void {
  draw(box, <VerdictView {...props} />);
}
