import type { JSX } from "preact";
import { hrefOf } from "../course-progress.ts";

/** For a reader who has done every exercise and prediction. */
export function Ending(): JSX.Element {
  return (
    <section class="progress-ending" data-ending="">
      <h2>You have finished the course</h2>
      <p>
        You have passed every exercise and made every prediction. Whenever you meet a default value,
        in any language, ask the same two questions. Is the fallback evaluated when it is not
        needed? And is it stored for next time?
      </p>
      <div class="progress-actions">
        <a class="od-button primary" href={hrefOf("practice")}>
          Keep practising
        </a>
        <a class="od-button" href={hrefOf("cheat-sheet")}>
          Take the cheat sheet
        </a>
      </div>
    </section>
  );
}
