import type { AnyNode } from "acorn";
import { walk } from "../javascript.ts";
import { probeCall } from "./calls.ts";
import type { ProbeContext } from "./context.ts";
import { probeDefaults } from "./defaults.ts";
import { Follower } from "./follow.ts";
import { probeOperator } from "./operators.ts";
import { probeCondition } from "./slips.ts";
import { probeGetter } from "./work.ts";

const ENDS_IN_SEMICOLON =
  /^(?:(?:Expression|Return|Throw|Break|Continue|DoWhile)Statement|VariableDeclaration|PropertyDefinition)$/;

function endsInCall(node: AnyNode | null | undefined): node is AnyNode {
  switch (node?.type) {
    case "ParenthesizedExpression":
    case "ChainExpression":
      return endsInCall(node.expression);
    case "ConditionalExpression":
      return endsInCall(node.consequent) || endsInCall(node.alternate);
    case "LogicalExpression":
      return endsInCall(node.right);
    case "SequenceExpression":
      return endsInCall(node.expressions.at(-1));
    default:
      return node?.type === "CallExpression" || node?.type === "TaggedTemplateExpression";
  }
}

/** The call that a node returns. WebKit drops its caller: the line is lost, and endless recursion never ends. */
function tailCallIn(node: AnyNode): AnyNode[] {
  const returned =
    node.type === "ReturnStatement"
      ? node.argument
      : node.type === "ArrowFunctionExpression"
        ? node.body
        : undefined;
  return endsInCall(returned) ? [returned] : [];
}

/** Lets the runtime name the line of an endless loop, and of a thrown value with no stack. */
function probeLines(node: AnyNode, { edits, scope, javascript }: ProbeContext): void {
  switch (node.type) {
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return edits.wrap(node.body, `{${scope}.lap(${javascript.positions.line(node.start)});`, "}");
    case "ThrowStatement":
      return edits.wrap(
        node.argument,
        `${scope}.throwing(${javascript.positions.line(node.start)},(`,
        "))",
      );
  }
}

/**
 * - `all`: every probe.
 * - `lines`: only those that find the line of an error or an endless loop, and take no room on the stack.
 * - `causes`: only those that keep track of which fallback caused the work, so a fake's late log
 *   line is still laid to its caller.
 */
export type Probes = "all" | "lines" | "causes";

export function addProbes(context: ProbeContext, probes: Probes): void {
  const { tree, impliedSemicolons } = context.javascript;
  const { regions } = context;
  const follower = new Follower(context);
  const tailCalls: AnyNode[] = [];

  function probeStep(node: AnyNode): boolean {
    if (node.type === "CallExpression") return probeCall(node, follower, context);
    const isOperator = node.type === "LogicalExpression" || node.type === "AssignmentExpression";
    return isOperator && probeOperator(node, follower, context);
  }

  walk(tree, (node) => {
    if (probes !== "causes") {
      probeLines(node, context);
      tailCalls.push(...tailCallIn(node));
    }
    if (probes === "all") {
      probeDefaults(node, follower, context);
      probeGetter(node, context);
      if (probeStep(node)) regions.around(node).hasSteps = true;
      probeCondition(node, context);
    }

    if (node.type === "AwaitExpression" || node.type === "YieldExpression") {
      regions.around(node).pauses.push(node);
    } else if (node.type === "TryStatement") {
      regions.around(node).tries.push(node);
    } else if (node.type === "ForOfStatement" && node.await) {
      regions.around(node).waitsUnseen = true;
    }

    // A probe's closing bracket could otherwise join its line to the next.
    if (impliedSemicolons.has(node.end) && ENDS_IN_SEMICOLON.test(node.type)) {
      context.edits.wrap(node, "", ";");
    }
  });
  follower.addProbes();
  // Inside an activation's `try`, no call is a tail call.
  for (const call of tailCalls.filter((it) => !regions.isActivated(it)))
    context.edits.wrap(call, "[(", ")][0]");
  regions.activate(context);
}
