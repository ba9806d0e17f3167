import type { JSX } from "preact";
import { BELIEFS } from "../beliefs.ts";
import { isSuspected, type Standing } from "../standings.ts";
import { Prose } from "./Prose.tsx";
import { SectionLink } from "./SectionLink.tsx";
import { groundsOf } from "./wording.ts";

const GROUPS = [
  { status: "held", title: "Worth rereading" },
  { status: "open", title: "Too soon to tell" },
  { status: "settled", title: "Looks solid" },
];

function Row({ standing }: { standing: Standing }): JSX.Element {
  const { belief, status } = standing;
  return (
    <li class="standings-row od-prose" data-belief={belief} data-status={status}>
      <p>
        <Prose text={BELIEFS[belief].rule} />
      </p>
      <p class="standings-grounds">
        {groundsOf(standing)} {status !== "settled" && <SectionLink belief={belief} />}
      </p>
    </li>
  );
}

/** Only what is worth rereading is open at first, since the whole list is long. */
export function Standings({ standings }: { standings: Standing[] }): JSX.Element {
  const missedFirst = standings.toSorted((a, b) => Number(isSuspected(b)) - Number(isSuspected(a)));
  return (
    <div class="standings">
      {GROUPS.map(({ status, title }) => {
        const members = missedFirst.filter((standing) => standing.status === status);
        if (members.length === 0) return null;
        return (
          <details key={status} class="standings-group" open={status === "held"}>
            <summary>{`${title} (${members.length})`}</summary>
            <ul>
              {members.map((standing) => (
                <Row key={standing.belief} standing={standing} />
              ))}
            </ul>
          </details>
        );
      })}
    </div>
  );
}
