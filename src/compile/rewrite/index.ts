import type { AnyNode, CallExpression, MemberExpression } from "acorn";
import type { Hindrance, Replacement, RewritePlan } from "../../protocol/program.ts";
import { nodesRunBy, walk } from "../javascript.ts";
import type { Carried } from "../probes/carried.ts";
import { pathOf, type ProbeContext } from "../probes/context.ts";
import { isWork, workIn } from "../probes/work.ts";
import { narrowedPathIn } from "./narrowing.ts";
import { canRunAfter, declarationAbove, evaluatedBetween } from "./order.ts";
import { inArrow, movedIntoCallback } from "./text.ts";

// Works out "Make it lazy" for a call, or else what stands in its way. When in doubt, there is no rewrite.

export interface DefaultingCall {
  call: CallExpression;
  member: MemberExpression;
  fallback: AnyNode;
  isEager: boolean;
  /** Present when the fallback only passes on a variable, whose value took work. */
  early?: Carried;
}

/** A variable that was worked out only to be used by this work, and that would stay eager. */
function feederOf(work: AnyNode, { scopes }: ProbeContext): string | undefined {
  const feeds = (name: AnyNode): boolean => {
    const value = scopes.fixedValueOf(name);
    // An object made by `new` is set up to be used, and is no half-made fallback.
    const tookWork = value && workIn(value, scopes).some(({ type }) => type !== "NewExpression");
    return !!tookWork && declarationAbove(name, work, scopes) !== undefined;
  };
  const names: string[] = [];
  walk(work, (node) => {
    if (node.type === "Identifier" && feeds(node)) names.push(node.name);
  });
  return names[0];
}

/** Why the work cannot simply be put in an arrow function, if it cannot. */
function hindranceTo(
  work: AnyNode,
  { member, call }: DefaultingCall,
  context: ProbeContext,
): Hindrance | undefined {
  const parts = nodesRunBy(work);
  if (parts.some(({ type }) => type === "AwaitExpression")) return { kind: "awaits" };
  if (parts.some(({ type }) => type === "YieldExpression")) return { kind: "yields" };
  if (parts.some(({ type }) => type === "AssignmentExpression")) return { kind: "assigns" };

  const receiver = pathOf(member.object);
  const usesReceiver = (node: AnyNode): boolean =>
    node.type === "MemberExpression" && pathOf(node.object) === receiver;
  if (receiver !== undefined && receiver !== "this" && parts.some(usesReceiver))
    return { kind: "uses-receiver" };

  const path = narrowedPathIn(work, context);
  if (path !== undefined) return { kind: "narrowed", path };
  const name = feederOf(work, context);
  if (name !== undefined) return { kind: "fed", name };
  const isOdd = member.computed || call.arguments.some(({ type }) => type === "SpreadElement");
  return isOdd ? { kind: "unusual" } : undefined;
}

function laterArguments({ call, fallback }: DefaultingCall): AnyNode[] {
  return call.arguments.filter(({ start }) => start >= fallback.end);
}

function planInPlace(step: DefaultingCall, context: ProbeContext): Replacement[] | Hindrance {
  const { fallback } = step;
  if (!step.isEager) return { kind: "makes-callback" };
  const hindrance = hindranceTo(fallback, step, context);
  if (hindrance) return hindrance;
  const keepsOrder = canRunAfter(fallback, laterArguments(step), context.scopes);
  return (keepsOrder && inArrow(fallback, context)) || { kind: "unusual" };
}

function planMove(
  step: DefaultingCall,
  { name, as }: Carried,
  context: ProbeContext,
): Replacement[] | Hindrance {
  const { scopes, spelling } = context;
  if (as === "factory") return { kind: "makes-callback" };
  const declared = declarationAbove(name, step.call, scopes);
  const work = declared?.declarator.init;
  if (!declared || !work || !nodesRunBy(work).some((it) => isWork(it, scopes)))
    return { kind: "early" };
  const hindrance = hindranceTo(work, step, context);
  if (hindrance) return hindrance;

  const passed = [
    ...evaluatedBetween(declared.statement, step.fallback, scopes),
    ...laterArguments(step),
  ];
  const canMove = !spelling.asksTypeOf(name.name) && canRunAfter(work, passed, scopes);
  return (canMove && movedIntoCallback(declared, name, step, context)) || { kind: "early" };
}

/** Gives nothing for a fallback that takes no work. */
export function planRewrite(step: DefaultingCall, context: ProbeContext): RewritePlan | undefined {
  const { early, fallback, member, isEager } = step;
  if (!early && workIn(fallback, context.scopes).length === 0) return undefined;
  const plan = early ? planMove(step, early, context) : planInPlace(step, context);
  if (!Array.isArray(plan)) return plan;
  const method = isEager ? context.javascript.positions.span(member.property) : undefined;
  return { method, replacements: plan };
}
