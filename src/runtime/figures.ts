import { emit, reserve } from "../runtime-core/channel.ts";
import { LIMITS } from "../protocol/limits.ts";
import { define } from "../runtime-core/patch.ts";

/** Lets a fake service hand data to the page. At home the hook is absent, and nothing is drawn. */
export function installFigureHook(): void {
  define(globalThis, Symbol.for("option-defaults.figure"), (name: string, data: unknown): void => {
    const json = JSON.stringify(data);
    if (json.length <= LIMITS.valueCharacters && reserve("figures") !== undefined) {
      emit({ type: "figure", name, json });
    }
  });
}
