import type { JSX } from "preact";
import type { TracedCode } from "../../report/types.ts";
import { quote } from "../../trace-views/excerpt.ts";
import { InlineCode } from "./InlineCode.tsx";

/** The slips that a run proved, and "Make it lazy" for each wasted fallback that allows it. */
export function Advice({
  source,
  report,
  offersMakeLazy,
}: TracedCode & { offersMakeLazy: boolean }): JSX.Element | null {
  const lazyOffers = offersMakeLazy ? report.lazyOffers : [];
  if (lazyOffers.length + report.slips.length === 0) return null;
  return (
    <ul class="advice" aria-label="Notes on this run">
      {lazyOffers.map((offer, index) => (
        <li>
          <p>
            <b>{`Line ${offer.line}: `}</b>
            <code>{quote(source, offer)}</code> was wasted.
          </p>
          <button type="button" class="od-button od-interactive" data-make-lazy={index}>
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
