import type { JSX } from "preact";
import { timingClass } from "../../protocol/mentions.ts";

/** Text in which backticks mark code, with methods coloured as they are in the chapters. */
export function Prose({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text
        .split("`")
        .map((piece, index) =>
          index % 2 ? <code class={timingClass(piece)}>{piece}</code> : piece,
        )}
    </>
  );
}
