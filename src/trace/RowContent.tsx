import type { JSX } from "preact";
import { FATES } from "../protocol/methods.ts";
import { Badge } from "./Badge.tsx";
import { Call } from "./Call.tsx";
import { Printed } from "./Printed.tsx";
import { DEEPEST_SHOWN, type Row } from "./rows.ts";
import { describeStep } from "./sentences.ts";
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
        {FATES.filter((fate) => content.fates[fate]).map((fate) => (
          <>
            <Badge
              fate={fate}
              text={`${content.fates[fate]?.toLocaleString("en-GB")} ${fate}`}
            />{" "}
          </>
        ))}
      </>
    );
  }
  const { step, causedBy } = content;
  return (
    <>
      <div class="trace-heading">
        <Call step={step} source={source} />{" "}
        {step.fate ? <Badge fate={step.fate} /> : <span class="trace-aside">unfinished</span>}{" "}
        <span class="trace-aside trace-line">
          line {step.site.line}
          {depth > DEEPEST_SHOWN && `, ${depth} deep`}
          {causedBy && `, from the fallback on line ${causedBy.site.line}`}
        </span>
      </div>
      <p>
        <Words phrase={describeStep(step)} />
      </p>
    </>
  );
}
