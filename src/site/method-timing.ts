import { isLazy, METHODS } from "../runtime/methods.ts";
import { camelCase } from "./spelling.ts";

/** A name, perhaps with a receiver before it or one list of arguments after it. */
const MENTION =
  /^(?:(?:Option|Map|Map\.prototype|[a-z][\w.]*)?(?:\.|::))?([\w?|=]+)(?:\((?!.*\)\.).*\))?$/;

/** The colour class for code that names one method, in either spelling: `or`, `.or_else(f)`. */
export function timingClass(code: string): "od-eager" | "od-lazy" | undefined {
  const name = camelCase(MENTION.exec(code)?.[1] ?? "");
  if (!METHODS.some((method) => method === name)) return undefined;
  return isLazy(name) ? "od-lazy" : "od-eager";
}
