import type { JSX } from "preact";
import { BELIEFS } from "../beliefs.ts";
import type { Standing } from "../standings.ts";
import { Prose } from "./Prose.tsx";
import { SectionLink } from "./SectionLink.tsx";
import { groundsOf } from "./wording.ts";

const GROUPS = [
  { status: "held", title: "Not settled" },
  { status: "open", title: "Too soon to say" },
  { status: "settled", title: "Settled" },
];

/** Only a belief that is held is put as the mistake. The rest are put as what is true. */
function Row({ standing }: { standing: Standing }): JSX.Element {
  const { belief, status } = standing;
  const { claim, fact } = BELIEFS[belief];
  return (
    <li class="standings-row od-prose" data-belief={belief} data-status={status}>
      {status === "held" && (
        <p class="standings-claim">
          <Prose text={`You seem to believe that ${claim}.`} />
        </p>
      )}
      <p>
        <Prose text={fact} />
      </p>
      <p class="standings-grounds">
        {groundsOf(standing)} {status !== "settled" && <SectionLink belief={belief} />}
      </p>
    </li>
  );
}

export function Standings({ standings }: { standings: Standing[] }): JSX.Element {
  return (
    <div class="standings">
      {GROUPS.map(({ status, title }) => {
        const members = standings.filter((standing) => standing.status === status);
        if (members.length === 0) return null;
        return (
          <div key={status}>
            <h3 class="od-eyebrow">{title}</h3>
            <ul>
              {members.map((standing) => (
                <Row key={standing.belief} standing={standing} />
              ))}
            </ul>
          </div>
        );
      })}
    </div>
  );
}
