import type { JSX } from "preact";
import { withReplacements } from "../../report/lazy-offers.ts";
import type { ProvedCause } from "../../report/types.ts";
import { InlineCode } from "./InlineCode.tsx";
import { describeCause } from "./verdict-wording.ts";

/** The lines that differ, without the indent that they share. */
function changedLines(before: string, after: string): { removed: string[]; added: string[] } {
  const [removed = [], added = []] = [before, after].map((text) =>
    text.split("\n").filter((line) => line.trim()),
  );
  for (const take of ["shift", "pop"] as const) {
    const end = take === "shift" ? 0 : -1;
    while (removed.length > 0 && removed.at(end) === added.at(end))
      for (const lines of [removed, added]) lines[take]();
  }
  const indent = Math.min(...[...removed, ...added].map((line) => line.search(/\S/)));
  const dedent = (lines: string[]): string[] => lines.map((line) => line.slice(indent));
  return { removed: dedent(removed), added: dedent(added) };
}

function Change({
  cause,
  source,
}: {
  cause: Extract<ProvedCause, { kind: "change" }>;
  source: string;
}): JSX.Element {
  const { removed, added } = changedLines(source, withReplacements(source, cause.edits));
  const imports =
    cause.imports.length > 0
      ? [`import { ${cause.imports.join(", ")} } from "option-defaults";`]
      : [];
  return (
    <details class="verdict-more">
      <summary>Show the change</summary>
      <pre class="verdict-change" translate={false}>
        {removed.length > 0 && (
          <del>
            <span class="sr-only">Take out: </span>
            {removed.join("\n")}
          </del>
        )}
        {imports.length + added.length > 0 && (
          <ins>
            <span class="sr-only">Put in: </span>
            {[...imports, ...added].join("\n")}
          </ins>
        )}
      </pre>
    </details>
  );
}

export function CauseView({ cause, source }: { cause: ProvedCause; source: string }): JSX.Element {
  const { matter, proof } = describeCause(cause, source);
  const line = "line" in cause ? cause.line : undefined;
  return (
    <>
      <div class="verdict-cause" data-proved-cause="" data-line={line}>
        <p>
          {line !== undefined && <b>{`Line ${line}: `}</b>}
          <InlineCode text={matter} />
        </p>
        {proof && <p class="verdict-proof">{proof}</p>}
      </div>
      {cause.kind === "change" && <Change cause={cause} source={source} />}
    </>
  );
}
