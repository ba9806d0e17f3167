import type { LabEvent } from "./events.ts";
import type { LabState, Pane } from "./state.ts";

/** What an event changes about the pane. `before` is the state that the event met. */
export function paneChange(before: LabState, event: LabEvent): Partial<Pane> {
  const atLeastButtons = before.pane.rise === "top" ? "top" : "buttons";
  switch (event.type) {
    case "typed":
      return { held: true, rise: "buttons" };
    case "returned-to-code":
      return { rise: "buttons" };
    case "draft-restored":
      return { held: true };
    case "run-requested":
      // Held, so that a run's first lines do not collapse the room that the last run took.
      return event.trigger === "pause" ? {} : { held: true, rise: "top", front: "result" };
    case "run-ended":
      return event.run === before.run && event.run.trigger !== "pause" ? { held: false } : {};
    case "hint-requested":
      return { held: false, rise: "top", front: "help" };
    case "solution-toggled":
      return event.open ? { held: false, rise: "top", front: "help" } : { held: false };
    case "result-entered":
      return { held: false, rise: "none" };
    case "shared":
    case "acknowledged":
      return { rise: atLeastButtons, front: "result" };
    case "reset":
      return { held: false, rise: "buttons", front: "result" };
    case "undone":
    case "starter-swapped":
    case "result-chosen":
    case "load-failed":
    case "stopped-early":
    case "drawing-failed":
      return { held: false };
    default:
      return {};
  }
}
