import type { ComponentChildren, JSX } from "preact";
import { useErrorBoundary, useState } from "preact/hooks";
import type { Report } from "../../report/types.ts";

interface Props {
  /** What the children draw from it: "trace" or "figure". */
  subject: string;
  report: Report;
  children: ComponentChildren;
}

/** A drawing that fails on one odd run must not take the output, or the next run, with it. */
export function Guarded({ subject, report, children }: Props): JSX.Element {
  const [failedOn, setFailedOn] = useState<Report>();
  useErrorBoundary((error) => {
    reportError(error);
    setFailedOn(report);
  });
  if (failedOn !== report) return <>{children}</>;
  return <p class="output output-note">{`The ${subject} of this run could not be drawn.`}</p>;
}
