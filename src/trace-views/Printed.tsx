import type { JSX } from "preact";
import type { LogLine } from "../report/types.ts";
import { counted } from "../protocol/counts.ts";
import { PrintedValues } from "./Isolated.tsx";

const MOST_LINES = 3;
const LONGEST = 160;

/** The start of what was printed. The output holds the whole of it. */
export function Printed({ lines }: { lines: LogLine[] }): JSX.Element {
  const more = lines.length - MOST_LINES;
  return (
    <span class="trace-printed">
      {lines.slice(0, MOST_LINES).map((line) => (
        <samp>
          <PrintedValues
            line={line.text.length > LONGEST ? { text: `${line.text.slice(0, LONGEST)}…` } : line}
          />{" "}
        </samp>
      ))}
      {more > 0 && <span>and {counted(more, "more line")}</span>}
    </span>
  );
}
