import { PROBE_PREFIX } from "../../protocol/specifiers.ts";
import { withBuiltIns } from "../built-ins.ts";
import { isObject, peek } from "./preview.ts";

const PROBE_CALL = new RegExp(
  `[$]${PROBE_PREFIX.slice(1)}[$]*f?[.](\\w+)[(][.]{3}[)]([?][.])?`,
  "g",
);

/** Engines quote code in some messages, and should quote the reader's. */
export function hideProbes(error: unknown, quotes: Record<string, string>): void {
  const message = isObject(error) && peek(error, "message");
  if (typeof message !== "string") return;
  withBuiltIns(() => {
    if (!message.includes(PROBE_PREFIX)) return;
    const mended = message.replace(PROBE_CALL, (_, probe: string, link = "") => {
      // The `?.` after this one is the probe's own.
      const after = probe.startsWith("holdChain") ? "." : (link as string);
      return (
        (Object.hasOwn(quotes, probe) ? quotes[probe] : "(intermediate value)") +
        (link ? after : "")
      );
    });
    Reflect.set(error as object, "message", mended);
  });
}
