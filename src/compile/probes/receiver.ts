import type { MemberExpression } from "acorn";
import type { Holder } from "../../protocol/program.ts";
import { keyOf } from "../javascript.ts";
import { standIn, type ProbeContext } from "./context.ts";
import { lastOptionalLink } from "./work.ts";

/**
 * Makes the activation keep the object that a method is called on, and gives the key that it is
 * kept under. A step's key is the number of its site.
 */
export function holdReceiver(
  member: MemberExpression,
  context: ProbeContext,
  site: Holder = `m${context.held.size}`,
): Holder {
  const { edits, frame, held } = context;
  const known = held.get(member);
  if (known !== undefined) return known;
  held.set(member, site);

  const { object, property } = member;
  const key = JSON.stringify(site);
  const link = member.optional ? undefined : lastOptionalLink(object);
  if (!link) {
    edits.wrap(object, standIn(context, "hold", site, object), ")");
    return site;
  }

  // In `a?.b.or(x)`, wrapping `a?.b` ends the chain. It is restarted with a new `?.`, and a
  // probe on the old one tells a short circuit from a `b` that is really undefined.
  if (link.type === "MemberExpression")
    edits.wrap(link.object, standIn(context, "chainLink", site, link.object), ")");
  else edits.insert(link.arguments[0]?.start ?? link.end - 1, `...${frame}.chainCall(${key}),`);
  const start = `${frame}.startChain(${key},${JSON.stringify(keyOf(member))})`;
  const hold = `${standIn(context, "holdChain", site, object)}${start},`;
  edits.wrap(object, hold, member.computed ? ")?." : ")");
  if (!member.computed) edits.replace({ start: object.end, end: property.start }, "?.");
  return site;
}
