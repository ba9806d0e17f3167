import { h, hydrate } from "preact";
import type { TracedCode } from "../../report/types.ts";
import { mountOverlay } from "../../editor/overlay/overlay.ts";
import { find } from "../../page/dom.ts";
import { TracePanel } from "../../trace/TracePanel.tsx";

/** The real run behind a prediction, joined to its code. */
export interface RevealedRun {
  showMarks(shown: boolean): void;
}

export function mountRun(root: HTMLElement): RevealedRun {
  const { source, report } = JSON.parse(find(root, "script").textContent) as TracedCode;
  const code = mountOverlay(find(root, "[data-code]"), () => source);
  hydrate(
    h(TracePanel, { source, report, onHighlight: (span) => code.highlight(span) }),
    find(root, ".predict-trace"),
  );
  return {
    showMarks(shown) {
      code.setMarks(shown ? report.marks : [], shown ? report.slips : []);
    },
  };
}
