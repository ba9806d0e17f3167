import {
  adoptEdit,
  clearEdit,
  disownEdit,
  hasForeignEdit,
  onSavedChange,
  savedLab,
  saveEdit,
  saveHints,
  savePass,
  starterChanged,
  storageTrouble,
} from "../../storage/index.ts";
import type { LabEvent } from "../state/events.ts";
import { isExperimentOn } from "../state/experiments.ts";
import { currentVerdict, isEdited, undoesSettingAside, type LabState } from "../state/state.ts";
import type { LabStore } from "../state/store.ts";
import { experimentsOf } from "./experiments.ts";
import type { LabData } from "./lab-data.ts";

/** The events by which the reader makes the editor's text their own, whatever that text is. */
const CLAIMS: LabEvent["type"][] = ["typed", "edit-kept", "link-kept"];

/** The events that put other text in the editor. It is saved, unless it is only an experiment. */
const SWAPS: LabEvent["type"][] = ["replaced", "reset", "undone"];

/** The reader's own text, even while a link's code is in the editor. */
export function savedDraft(store: LabStore, { id }: LabData): string {
  return savedLab(id).edit?.source ?? store.state.starter.source;
}

/** Returns to the saved edit, or to the starter when there is none. */
export function restoreDraft(store: LabStore, data: LabData): void {
  const { edit } = savedLab(data.id);
  adoptEdit(data.id);
  store.send({
    type: "draft-restored",
    text: savedDraft(store, data),
    starterChanged: !!edit && data.kind !== "playground" && starterChanged(edit, data.code.source),
  });
}

/** Answers Ctrl+S. Each edit is saved as it is made, but another tab may have saved since. */
export function confirmSaved(store: LabStore): void {
  if (store.state.linked === undefined) store.send({ type: "edit-kept" });
  const saved = storageTrouble() ? "not-saved" : "saved";
  store.send({
    type: "acknowledged",
    of: store.state.linked === undefined ? saved : "not-the-draft",
  });
}

/** Keeps a lab's state and the reader's saved work in step. */
export function mountSaving(store: LabStore, data: LabData): void {
  const { id, kind, code } = data;
  const experiments = experimentsOf(id);

  /** If the editor holds only an experiment, the code that it was made in. */
  function experimentIn({ text, starter }: LabState): "draft" | "original" | undefined {
    const draft = savedDraft(store, data);
    if (text === draft) return undefined;
    if (isExperimentOn(draft, text, experiments)) return "draft";
    return isExperimentOn(starter.source, text, experiments) ? "original" : undefined;
  }

  store.listen((state, before, { type }) => {
    // A Reset that changes nothing must not erase what another tab has saved.
    const isSwap = SWAPS.includes(type) && (type !== "reset" || state.text !== before.text);
    const isEdit = CLAIMS.includes(type) || (isSwap && !experimentIn(state));
    if (isEdit && state.linked === undefined) {
      if (hasForeignEdit(id) && savedLab(id).edit?.source !== state.text)
        store.send({ type: "other-tab-replaced" });
      // One whole draft takes another's place, and neither may be lost.
      const swapsDrafts =
        type === "undone"
          ? undoesSettingAside(before)
          : state.notices.undo !== before.notices.undo && undoesSettingAside(state);
      // Nor may a draft that was out of sight behind an experiment.
      if (swapsDrafts || experimentIn(before) === "original") disownEdit(id);
      if (isEdited(state)) saveEdit(id, state.text, code.source);
      else clearEdit(id);
    }
    if (type === "hint-requested") saveHints(id, state.hints.taken);
    if (state.judged !== before.judged && currentVerdict(state)?.passed) savePass(id);
  });

  if (savedLab(id).edit) restoreDraft(store, data);
  // Back can bring a page out of the browser's memory, from before a later edit or an import.
  addEventListener("pageshow", ({ persisted }) => {
    const { linked, text } = store.state;
    const isOutdated = text !== savedDraft(store, data) && !experimentIn(store.state);
    if (persisted && linked === undefined && isOutdated) restoreDraft(store, data);
  });

  if (kind !== "exercise") return;
  function loadProgress(): void {
    const { hints = 0, passed = false } = savedLab(id);
    store.send({ type: "progress-loaded", hints, passed });
  }
  loadProgress();
  onSavedChange(loadProgress);
}
