import { h } from "preact";
import type { TracedCode } from "../../report/types.ts";
import { mountOverlay } from "../../editor/overlay/overlay.ts";
import { find } from "../../page/dom.ts";
import { adopt } from "../../page/preact-root.ts";
import { TracePanel } from "../../trace-views/TracePanel.tsx";

/** The real run behind a prediction, joined to its code. */
export interface RevealedRun {
  showMarks(shown: boolean): void;
}

export function mountRun(root: HTMLElement): RevealedRun {
  const { source, report } = JSON.parse(find(root, "script").textContent) as TracedCode;
  const code = mountOverlay(find(root, "[data-code]"), () => source);
  adopt(
    find(root, ".predict-trace"),
    h(TracePanel, {
      source,
      report,
      onHighlight(span, moved) {
        code.highlight(span);
        if (moved) code.revealHighlight(false);
      },
    }),
  );
  return {
    showMarks(shown) {
      if (!shown) find<HTMLDetailsElement>(root, "[data-trace]").open = false;
      code.setMarks(shown ? report.marks : [], shown ? report.slips : []);
    },
  };
}
