import { withReplacements } from "../../report/lazy-offers.ts";
import type { TextEvent } from "./events.ts";
import { experimentOn } from "./experiments.ts";
import { outdate, STALE_NOTE } from "./runs.ts";
import { isEdited, runsAsTyped, undoesSettingAside, type LabState, type Notices } from "./state.ts";

const NOT_RUN = "Run this code to see what it prints.";

/** As a textarea would hold it. */
function withPlainLineBreaks(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function withNotices(state: LabState, notices: Notices): LabState {
  return { ...state, notices: { ...state.notices, ...notices } };
}

/** Puts code in the editor and runs nothing: the starter shows the run that the build made. */
function showing(state: LabState, source: string): LabState {
  const text = withPlainLineBreaks(source);
  const known = text === state.starter.source ? state.starter : undefined;
  return {
    ...state,
    text,
    phase: "idle",
    run: undefined,
    output: known ? { code: known } : { message: NOT_RUN, isError: false },
    stale: false,
    lastGood: known,
    status: "",
    judged: undefined,
    highlight: undefined,
  };
}

function replaced(state: LabState, text: string): LabState {
  return withNotices(showing(state, text), {
    undo: undefined,
    share: undefined,
    receipt: undefined,
  });
}

function reset(state: LabState): LabState {
  const { text, linked, starter, notices } = state;
  const original = linked ?? starter.source;
  // A second press must not take away the way back from the first.
  if (text === original) return showing(state, original);
  return withNotices(replaced(state, original), {
    origin: linked === undefined ? undefined : notices.origin,
    undo: { after: "reset", text },
  });
}

/** The editor has the new text by now, and the output is still that of `source`. */
function madeLazy(state: LabState, source: string): LabState {
  const { text, output } = state;
  const before = "code" in output ? output.code.report : undefined;
  const offer = before?.lazyOffers.find((it) => withReplacements(source, it.replacements) === text);
  return {
    ...withNotices(state, { undo: { after: "make-lazy", text: source } }),
    madeLazy: before && offer && { text, offer, before },
  };
}

export function afterTextEvent(state: LabState, event: TextEvent): LabState {
  switch (event.type) {
    case "typed": {
      const undo = undoesSettingAside(state) ? state.notices.undo : undefined;
      return {
        ...withNotices(state, { undo, share: undefined, receipt: undefined }),
        text: event.text,
        typing: runsAsTyped(state),
        phase: "idle",
        run: undefined,
        stale: true,
        status: runsAsTyped(state) ? "" : STALE_NOTE,
        judged: outdate(state.judged),
        highlight: undefined,
      };
    }
    case "replaced":
      return replaced(state, event.text);
    case "made-lazy":
      return madeLazy(state, event.before);
    case "tried": {
      const { tried, undo } = experimentOn(state, event.edits, event.all);
      // The last output stays until the run replaces it, so that nothing jumps.
      return {
        ...withNotices(state, { undo, share: undefined, receipt: undefined }),
        text: tried.text,
        tried,
        highlight: undefined,
      };
    }
    case "reset":
      return reset(state);
    case "undone":
      return state.notices.undo ? replaced(state, state.notices.undo.text) : state;
    case "starter-swapped": {
      // That is no edit, so Undo is left alone.
      const swapped = { ...state, starter: event.starter };
      return isEdited(state) ? swapped : showing(swapped, event.starter.source);
    }
    case "draft-restored": {
      const own = event.text === state.text ? state : replaced(state, event.text);
      const origin = event.starterChanged ? ({ kind: "starter-changed" } as const) : undefined;
      return withNotices({ ...own, linked: undefined }, { origin });
    }
    case "edit-kept":
      return withNotices(state, { origin: undefined });
    case "link-opened": {
      const linked = withPlainLineBreaks(event.source);
      const origin = { kind: event.isProgram ? "program" : "link" } as const;
      // An embedded lab has no draft to tell the link's code from.
      const notices = { origin: state.kind === "embed" ? undefined : origin };
      return withNotices({ ...replaced(state, event.text), linked }, notices);
    }
    case "link-refused":
      return withNotices(state, { origin: { kind: "bad-link", problem: event.problem } });
    case "link-kept":
      return withNotices(
        { ...state, linked: undefined },
        { origin: undefined, undo: { after: "link-kept", text: event.oldDraft } },
      );
  }
}
