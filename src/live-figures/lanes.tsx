import type { JSX } from "preact";
import type { Report } from "../report/types.ts";
import { chartOf, type Lane } from "./lanes/chart.ts";

/** Past this many events, a narrow screen has no room for their numbers. */
const CROWDED = 12;

function Row({ lane: { role, name, start, end } }: { lane: Lane }): JSX.Element {
  const isNote = role === "note";
  const order = end ? `from event ${start} to event ${end.at}` : `at event ${start}`;
  // A lane that never ended runs off the chart's edge.
  const lastLine = isNote ? start + 1 : end ? end.at + 1 : -1;
  return (
    <li class="lanes-row" data-role={role} data-failed={end?.failed ? "" : undefined}>
      <b>{name}</b> <span class="sr-only">{order}</span>{" "}
      <span class="lanes-track" aria-hidden="true">
        <span class="lanes-bar" style={{ gridColumn: `${start} / ${lastLine}` }}>
          <i>
            <span>{start}</span>
          </i>
          {end && (
            <i>
              <span>{end.at}</span>
            </i>
          )}
        </span>
      </span>
      {!isNote && (
        <span class="lanes-outcome">
          <span class="od-fate" data-mark={end ? (end.failed ? "threw" : "used") : "unused"}>
            {end?.text ?? "still waiting"}
          </span>
        </span>
      )}
    </li>
  );
}

/** A lane for each caller and each login of the fake auth service, in the order of events. */
export default function Lanes({ report }: { report: Report }): JSX.Element {
  const { lanes, events, hiddenLanes } = chartOf(report);
  if (lanes.length === 0) {
    return <p class="output-note">No lanes to draw: nothing called ask or logIn.</p>;
  }
  return (
    <figure
      class="lanes"
      data-figure="lanes"
      style={{ "--events": events }}
      data-crowded={events > CROWDED ? "" : undefined}
    >
      <figcaption>In order from left to right, not to scale</figcaption>
      <ol>
        {lanes.map((lane) => (
          <Row lane={lane} />
        ))}
      </ol>
      {hiddenLanes > 0 && <p class="output-note">{`Lanes not shown: ${hiddenLanes}.`}</p>}
    </figure>
  );
}
