import type { JSX } from "preact";
import { withCommas } from "../protocol/counts.ts";
import { OUTCOMES } from "../protocol/methods.ts";
import { outcomeOf } from "../report/summary.ts";
import { Badge } from "./Badge.tsx";
import { Call } from "./Call.tsx";
import { quote } from "./excerpt.ts";
import { Printed } from "./Printed.tsx";
import { DEEPEST_SHOWN, type Row } from "./rows.ts";
import { describeStep, describeWork } from "./sentences.ts";
import { Words } from "./Words.tsx";

export function RowContent({ row, source }: { row: Row; source: string }): JSX.Element {
  const { content, depth } = row;
  if (content.kind === "logs") {
    return (
      <>
        <span class="trace-aside">{content.late ? "later printed" : "printed"} </span>
        <Printed lines={content.lines} />
      </>
    );
  }
  if (content.kind === "fold") {
    return (
      <>
        <span>{content.label} </span>
        {OUTCOMES.filter((outcome) => content.outcomes[outcome]).map((outcome) => (
          <>
            <Badge
              outcome={outcome}
              text={`${withCommas(content.outcomes[outcome] ?? 0)} ${outcome}`}
            />{" "}
          </>
        ))}
      </>
    );
  }
  const { entry, causedBy } = content;
  const isStep = entry.kind === "step";
  const outcome = isStep ? outcomeOf(entry) : "wasted";
  return (
    <>
      <div class="trace-heading">
        {isStep ? (
          <Call step={entry} source={source} />
        ) : (
          <code class="trace-call">{quote(source, entry.site)}</code>
        )}{" "}
        {outcome ? <Badge outcome={outcome} /> : <span class="trace-aside">unfinished</span>}{" "}
        <span class="trace-aside trace-line">
          line {entry.site.line}
          {depth > DEEPEST_SHOWN && `, ${depth} deep`}
          {causedBy &&
            `, from the ${causedBy.kind === "step" ? "fallback" : "work"} on line ${causedBy.site.line}`}
        </span>
      </div>
      <p>
        <Words phrase={isStep ? describeStep(entry, source) : describeWork(entry)} />
      </p>
    </>
  );
}
