// The markup of editor/Code.astro, for code that is not known until the page runs. Preact draws the
// overlay too: preact-root.ts would take anybody else's changes for a translator's, and undo them.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { quickLines } from "../../editor/colour/quick.ts";
import { mountOverlay } from "../../editor/overlay/overlay.ts";
import { errorLineHtml, highlightHtml, marksHtml } from "../../editor/overlay/rows.ts";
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
  /** The lines that the reader misread. */
  misread: number[];
}

export function MarkedCode({ source, report, highlight, misread }: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const lines = quickLines(source);
  const marks = report ? marksHtml(source, report.marks, report.slips) : "";
  const tints = misread.map((line) => errorLineHtml(source, line)).join("");

  useLayoutEffect(() => {
    if (root.current && highlight?.moved)
      mountOverlay(root.current, () => source).revealHighlight(false);
  }, [highlight]);

  return (
    <div ref={root} class="codebox" data-code="" style={{ "--lines": lines.length }}>
      <div class="codebox-port" role="group" aria-label="Code of the question" tabIndex={0}>
        <div class="codebox-gutter" aria-hidden="true" data-numbers={lineNumbers(lines.length)} />
        <div class="codebox-sheet">
          <div class="codebox-error" dangerouslySetInnerHTML={{ __html: tints }} />
          <div
            class="codebox-highlight"
            dangerouslySetInnerHTML={{ __html: highlightHtml(source, highlight?.span) }}
          />
          <pre>
            <code class="codebox-lines" dangerouslySetInnerHTML={{ __html: lines.join("") }} />
          </pre>
          <div class="codebox-marks" dangerouslySetInnerHTML={{ __html: marks }} />
        </div>
      </div>
    </div>
  );
}
