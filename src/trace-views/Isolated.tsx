import type { JSX } from "preact";
import { splitAtPhrases } from "../protocol/right-to-left.ts";
import type { LogLine } from "../report/types.ts";

/** Code or output, whose right-to-left phrases leave the order of all else alone. */
export function Isolated({ text }: { text: string }): JSX.Element {
  return (
    <>{splitAtPhrases(text).map((piece, index) => (index % 2 ? <bdi>{piece}</bdi> : piece))}</>
  );
}

/** One console call, with its values from left to right. */
export function PrintedValues({ line }: { line: Pick<LogLine, "text" | "values"> }): JSX.Element {
  return (
    <>
      {(line.values ?? [line.text]).map((value, index) => (
        <Isolated text={index > 0 ? ` ${value}` : value} />
      ))}
    </>
  );
}
