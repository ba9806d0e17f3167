import type { LabEvent } from "./events.ts";
import { paneChange } from "./pane.ts";
import { afterRunEvent } from "./runs.ts";
import { showsVerdict, type LabState } from "./state.ts";
import { afterTextEvent } from "./text.ts";

function withHints(state: LabState, wanted: number): LabState {
  const { taken, total } = state.hints;
  const next = Math.min(Math.max(taken, wanted), total);
  return next === taken ? state : { ...state, hints: { taken: next, total } };
}

function contentAfter(state: LabState, event: LabEvent): LabState {
  switch (event.type) {
    case "pointed":
      // The trace that is out of sight must not point.
      if ((event.from === "check") !== showsVerdict(state)) return state;
      return { ...state, highlight: event.source === state.text ? event.span : undefined };
    case "result-chosen":
      return event.result === state.latest
        ? state
        : { ...state, latest: event.result, highlight: undefined };
    case "returned-to-code":
    case "result-entered":
      return state;
    case "acknowledged":
      return {
        ...state,
        notices: { ...state.notices, share: undefined, receipt: { of: event.of } },
      };
    case "other-tab-replaced":
      return { ...state, notices: { ...state.notices, clash: true } };
    case "shared":
      return { ...state, notices: { ...state.notices, receipt: undefined, share: event.share } };
    case "notice-closed":
      return { ...state, notices: { ...state.notices, [event.topic]: undefined } };
    case "hint-requested":
      return withHints(state, state.hints.taken + 1);
    case "solution-toggled":
      return { ...state, solutionOpen: event.open };
    case "progress-loaded":
      return { ...withHints(state, event.hints), passed: event.passed };
    case "run-requested":
    case "run-progressed":
    case "run-ended":
    case "load-failed":
    case "search-ended":
    case "typing-stopped":
    case "stopped-early":
    case "drawing-failed":
      return afterRunEvent(state, event);
    default:
      return afterTextEvent(state, event);
  }
}

export function stateAfter(state: LabState, event: LabEvent): LabState {
  return { ...contentAfter(state, event), pane: { ...state.pane, ...paneChange(state, event) } };
}

export type Listener = (state: LabState, before: LabState, event: LabEvent) => void;

/** One lab's state. Whatever draws, saves or runs listens here, and acts by sending events. */
export class LabStore {
  readonly #listeners: Listener[] = [];
  readonly #queue: LabEvent[] = [];
  #state: LabState;

  constructor(state: LabState) {
    this.#state = state;
  }

  get state(): LabState {
    return this.#state;
  }

  listen(listener: Listener): void {
    this.#listeners.push(listener);
  }

  /** An event sent by a listener waits its turn, so every listener hears events in one order. */
  send(event: LabEvent): void {
    if (this.#queue.push(event) > 1) return;
    try {
      for (const next of this.#queue) {
        const before = this.#state;
        this.#state = stateAfter(before, next);
        for (const listener of this.#listeners) listener(this.#state, before, next);
      }
    } finally {
      this.#queue.length = 0;
    }
  }
}
