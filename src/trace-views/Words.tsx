import type { JSX } from "preact";
import type { Phrase } from "./phrase.ts";

export function Words({ phrase }: { phrase: Phrase }): JSX.Element {
  return (
    <>
      {phrase.map((part) =>
        typeof part === "string" ? part : <code class="trace-value">{part.code}</code>,
      )}
    </>
  );
}
