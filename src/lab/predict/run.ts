import { h, hydrate } from "preact";
import type { RunCode } from "../../course/types.ts";
import { mountCodeView } from "../../editor/code-view.ts";
import { find } from "../element/dom.ts";
import { TracePanel } from "../trace/TracePanel.tsx";

/** The real run behind a prediction, joined to its code. */
export interface Run {
  showMarks(shown: boolean): void;
}

export function mountRun(root: HTMLElement): Run {
  const { source, report } = JSON.parse(find(root, "script").textContent) as RunCode;
  const code = mountCodeView(find(root, "[data-code]"));
  hydrate(
    h(TracePanel, { source, report, onHighlight: (span) => code.highlight(span) }),
    find(root, ".predict-trace"),
  );
  return {
    showMarks(shown) {
      code.setMarks(shown ? report.marks : []);
    },
  };
}
