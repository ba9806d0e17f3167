import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { importFile } from "../../storage/import-file.ts";
import { resetWork, undoLifetime, undoReset } from "../../storage/reset.ts";
import { downloadWork } from "../download.ts";
import { Confirm } from "./Confirm.tsx";
import { describeImport } from "./words.ts";

const UNDO_LASTS = {
  tab: "You can undo the reset until you close this tab.",
  page: "You can undo the reset until you leave this page.",
};

interface Props {
  /** False in the shipped HTML, whose buttons can do nothing yet. */
  live: boolean;
  hasWork: boolean;
  say: (message: string, failed?: boolean) => void;
}

export function Tools({ live, hasWork, say }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);

  async function importChosen(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    const result = await importFile(file);
    // Otherwise choosing the same file again would fire no event.
    input.value = "";
    if ("problem" in result) say(result.problem, true);
    else say(describeImport(result));
  }

  return (
    <div class="progress-actions">
      <button type="button" class="od-button" disabled={!live} onClick={() => say(downloadWork())}>
        Export
      </button>
      <button
        type="button"
        class="od-button"
        disabled={!live}
        onClick={() => picker.current?.click()}
      >
        Import
      </button>
      <input
        ref={picker}
        type="file"
        accept=".json,.txt,application/json"
        hidden
        onChange={(event) => importChosen(event.currentTarget)}
      />
      <Confirm
        label="Reset"
        question="Reset all your work?"
        detail="This erases all the code, answers and progress that you have saved in this browser, including any work that was set aside. You can undo the reset straight afterwards."
        action="Reset everything"
        disabled={!hasWork}
        onConfirm={() => {
          resetWork();
          say("Your work has been reset.");
        }}
      />
    </div>
  );
}

export function UndoReset({ say }: Pick<Props, "say">): JSX.Element | null {
  const lifetime = undoLifetime();
  if (!lifetime) return null;
  return (
    <p class="od-notice progress-undo">
      {UNDO_LASTS[lifetime]}
      <button
        type="button"
        class="od-button"
        onClick={() => {
          undoReset();
          say("Your work is back.");
        }}
      >
        Undo reset
      </button>
    </p>
  );
}
