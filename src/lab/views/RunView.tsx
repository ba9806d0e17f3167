import type { JSX } from "preact";
import type { TracedCode } from "../../report/types.ts";
import type { FigureView } from "../../live-figures/load.ts";
import { TracePanel, type Highlighter } from "../../trace-views/TracePanel.tsx";
import { Advice } from "./Advice.tsx";
import { AlsoChangedView } from "./AlsoChangedView.tsx";
import { Guarded } from "./Guarded.tsx";
import { Output } from "./Output.tsx";

export interface RunViewProps extends TracedCode {
  Figure: FigureView | undefined;
  /** Whether to offer "Make it lazy", which in an exercise would be the answer. */
  offersMakeLazy: boolean;
  onHighlight: Highlighter;
}

export function RunView({
  source,
  report,
  alsoChanged,
  Figure,
  offersMakeLazy,
  onHighlight,
}: RunViewProps): JSX.Element {
  return (
    <>
      {alsoChanged && <AlsoChangedView {...alsoChanged} source={source} />}
      {Figure && (
        <Guarded subject="figure" report={report}>
          <div class="lab-figure">
            <Figure report={report} />
          </div>
        </Guarded>
      )}
      <Output report={report} />
      <Advice source={source} report={report} offersMakeLazy={offersMakeLazy} />
      <Guarded subject="trace" report={report}>
        <TracePanel report={report} source={source} onHighlight={onHighlight} />
      </Guarded>
    </>
  );
}
