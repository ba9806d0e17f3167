import type { MonacoSchedule } from "../../editor/types.ts";
import { startCompiler } from "../../sandbox/compiler-client.ts";
import type { LabEvent } from "../state/events.ts";
import type { LabStore } from "../state/store.ts";
import type { Runner } from "./runner.ts";

/** How long a reader who has clicked into the code is given to ask for a result. */
const GRACE_MS = 1_000;

const ANSWERS: LabEvent["type"][] = ["run-progressed", "run-ended", "load-failed"];

/** A first result comes before Monaco, whose download and start-up would both hold it up. */
export function firstResultFirst(store: LabStore, loadRunner: Runner["load"]): MonacoSchedule {
  const answered = new Promise<void>((resolve) =>
    store.listen((_, __, { type }) => ANSWERS.includes(type) && resolve()),
  );

  const isAsked = (): boolean => store.state.run !== undefined || store.state.typing;

  async function unasked(): Promise<void> {
    do await new Promise((resolve) => setTimeout(resolve, GRACE_MS));
    while (isAsked());
  }
  const whenMonacoMayStart = (): Promise<void> => Promise.race([answered, unasked()]);

  async function whenMonacoMayDownload(): Promise<void> {
    await Promise.allSettled([loadRunner(), startCompiler()]);
    // Even unpacking Monaco's download takes a core.
    if (isAsked()) await whenMonacoMayStart();
  }
  return { whenMonacoMayDownload, whenMonacoMayStart };
}
