// The markup of editor/Code.astro, for code that is not known until the page runs. Preact draws the
// overlay too: preact-root.ts would take anybody else's changes for a translator's, and undo them.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { quickLines } from "../../editor/colour/quick.ts";
import { mountOverlay } from "../../editor/overlay/overlay.ts";
import { highlightHtml, marksHtml } from "../../editor/overlay/rows.ts";
import { lineNumbers } from "../../editor/plain/line-numbers.ts";
import type { Report, Span } from "../../report/types.ts";

export interface Highlight {
  span: Span | undefined;
  /** Whether the reader went there, so that it should come into view. */
  moved: boolean;
}

interface Props {
  source: string;
  report?: Report;
  highlight?: Highlight;
}

export function MarkedCode({ source, report, highlight }: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const lines = quickLines(source);
  const marks = report ? marksHtml(source, report.marks, report.slips) : "";

  useLayoutEffect(() => {
    if (root.current && highlight?.moved)
      mountOverlay(root.current, () => source).revealHighlight(false);
  }, [highlight]);

  return (
    <div ref={root} class="od-code" data-code="" style={{ "--lines": lines.length }}>
      <div class="od-code-port" role="group" aria-label="Code of the question" tabIndex={0}>
        <div class="od-code-gutter" aria-hidden="true" data-numbers={lineNumbers(lines.length)} />
        <div class="od-code-sheet">
          <div class="od-code-error" />
          <div
            class="od-code-highlight"
            dangerouslySetInnerHTML={{ __html: highlightHtml(source, highlight?.span) }}
          />
          <pre>
            <code dangerouslySetInnerHTML={{ __html: lines.join("") }} />
          </pre>
          <div class="od-code-marks" dangerouslySetInnerHTML={{ __html: marks }} />
        </div>
      </div>
    </div>
  );
}
