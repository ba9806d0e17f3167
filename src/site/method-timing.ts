import { isLazy } from "../runtime/methods.ts";
import { methodNamed } from "./spelling.ts";

/** A name, perhaps with a receiver before it or one list of arguments after it. */
const MENTION =
  /^(?:(?:Option|Map|Map\.prototype|[a-z][\w.]*)?(?:\.|::))?([\w?|=]+)(?:\((?!.*\)\.).*\))?$/;

/** The colour class for code that names one method, in either spelling: `or`, `.or_else(f)`. */
export function timingClass(code: string): "od-eager" | "od-lazy" | undefined {
  const name = methodNamed(MENTION.exec(code)?.[1] ?? "");
  if (!name) return undefined;
  return isLazy(name) ? "od-lazy" : "od-eager";
}
