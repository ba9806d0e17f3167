import type { JSX } from "preact";
import { counted } from "../../protocol/counts.ts";
import type { AlsoChanged } from "../../report/types.ts";
import { adviseOnChange, ALSO_CHANGED } from "./advice-wording.ts";
import { shorten } from "./verdict-wording.ts";

const SHOWN = { lines: 4, characters: 200 };

function Side({ label, lines, error }: AlsoChanged["before"] & { label: string }): JSX.Element {
  const more = lines.length - SHOWN.lines;
  return (
    <>
      <dt>{label}</dt>
      <dd>
        {lines.slice(0, SHOWN.lines).map((line) => (
          <samp>{shorten(line, SHOWN.characters)}</samp>
        ))}
        {more > 0 && <span>{`and ${counted(more, "more line")}`}</span>}
        {error !== undefined && (
          <samp class="advice-error">{shorten(error, SHOWN.characters)}</samp>
        )}
        {lines.length === 0 && error === undefined && <span>nothing at this point</span>}
      </dd>
    </>
  );
}

/** What "Make it lazy" changed besides the wasted work. */
export function AlsoChangedView({
  before,
  after,
  source,
}: AlsoChanged & { source: string }): JSX.Element {
  return (
    <div class="advice-changed" data-also-changed="">
      <p>
        <b>{ALSO_CHANGED}</b>
      </p>
      <dl>
        <Side label="Before" {...before} />
        <Side label="Now" {...after} />
      </dl>
      <p>{adviseOnChange(source)}</p>
    </div>
  );
}
