import type { JSX } from "preact";
import type { HandFix, LazyOffer, TracedCode } from "../../report/types.ts";
import { quote } from "../../trace-views/excerpt.ts";
import {
  describeHandFix,
  describeNeedless,
  MEANING_OF_WASTED,
  UNTRACED,
} from "./advice-wording.ts";
import { InlineCode } from "./InlineCode.tsx";

interface Props extends TracedCode {
  offersMakeLazy: boolean;
}

function NeedlessNote({
  work,
  source,
  report,
  offersMakeLazy,
}: Props & { work: LazyOffer | HandFix }): JSX.Element {
  const isOffer = "replacements" in work;
  return (
    <li data-needless={work.outcome}>
      <p>
        <b>{`Line ${work.line}: `}</b>
        <code>{quote(source, work)}</code>
        {` ${describeNeedless(work)}`}
        {offersMakeLazy && !isOffer && <InlineCode text={` ${describeHandFix(work)}`} />}
      </p>
      {offersMakeLazy && isOffer && (
        <button
          type="button"
          class="od-button od-interactive"
          data-make-lazy={report.lazyOffers.indexOf(work)}
        >
          Make it lazy
        </button>
      )}
    </li>
  );
}

/** The work that a run did not need, each with its fix, and the slips that the run proved. */
export function Advice(props: Props): JSX.Element | null {
  const { report, offersMakeLazy } = props;
  // The note on the run's error comes first, so that it stands beside the error.
  const place = ({ outcome, start }: LazyOffer | HandFix): number =>
    outcome === "ended-run" ? -1 : start;
  const needless = [...report.lazyOffers, ...report.handFixes]
    .filter(({ outcome }) => offersMakeLazy || outcome === "ended-run")
    .sort((a, b) => place(a) - place(b));
  if (needless.length + report.slips.length === 0 && !report.untraced) return null;
  return (
    <ul class="advice" aria-label="Notes on this run">
      {report.untraced && <li data-untraced="">{UNTRACED}</li>}
      {needless.map((work) => (
        <NeedlessNote work={work} {...props} />
      ))}
      {needless.some(({ outcome }) => outcome === "wasted") && (
        <li class="advice-aside">{MEANING_OF_WASTED}</li>
      )}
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
