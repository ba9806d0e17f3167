import type { JSX } from "preact";
import type { TracedCode } from "../../report/types.ts";
import { quote } from "../../trace/excerpt.ts";
import { InlineCode } from "./InlineCode.tsx";

/** The slips that a run proved, and the cure for each wasted fallback that has one. */
export function Advice({
  source,
  report,
  curable,
}: TracedCode & { curable: boolean }): JSX.Element | null {
  const cures = curable ? report.cures : [];
  if (cures.length + report.slips.length === 0) return null;
  return (
    <ul class="advice" aria-label="Notes on this run">
      {cures.map((cure, index) => (
        <li>
          <p>
            <b>{`Line ${cure.line}: `}</b>
            <code>{quote(source, cure)}</code> was wasted.
          </p>
          <button type="button" class="od-button" data-cure={index}>
            Make it lazy
          </button>
        </li>
      ))}
      {report.slips.map(({ kind, line, text }) => (
        <li data-slip={kind} data-line={line}>
          <p>
            <b>{`Line ${line}: `}</b>
            <InlineCode text={text} />
          </p>
        </li>
      ))}
    </ul>
  );
}
