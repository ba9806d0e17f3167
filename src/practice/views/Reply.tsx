import type { JSX } from "preact";
import type { Point, Start } from "../replies/reply.ts";
import { Prose } from "./Prose.tsx";
import { SectionLink } from "./SectionLink.tsx";

/** A point's paragraph. In a narrow window the code is out of sight, so its line is quoted. */
export function PointText({ point, source }: { point: Point; source: string }): JSX.Element {
  const { belief, place, text } = point;
  return (
    <>
      {place && (
        <code class="practice-quote" aria-hidden="true">
          {source.split("\n")[place.line - 1]?.trim()}
        </code>
      )}
      <p data-belief={belief} data-line={place?.line}>
        {place && <b>{`Line ${place.line}: `}</b>}
        <Prose text={text} />
      </p>
    </>
  );
}

interface Props {
  points: Point[];
  source: string;
  isRight: boolean;
  onStep(start: Start): void;
}

export function Reply({ points, source, isRight, onStep }: Props): JSX.Element {
  return (
    <>
      <strong class="predict-verdict">{isRight ? "Right." : "Not quite."}</strong>
      {points.map((point) => {
        const { belief, place } = point;
        return (
          <div key={belief} class="practice-point od-prose">
            <PointText point={point} source={source} />
            <div class="practice-follow">
              {place && (
                <button type="button" class="practice-step" onClick={() => onStep(place.start)}>
                  {`Step through line ${place.start.line}`}
                </button>
              )}{" "}
              {!isRight && <SectionLink belief={belief} />}
            </div>
          </div>
        );
      })}
    </>
  );
}
