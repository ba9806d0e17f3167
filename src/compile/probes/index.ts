import type { AnyNode } from "acorn";
import { walk } from "../javascript.ts";
import { probeCall } from "./calls.ts";
import type { ProbeContext } from "./context.ts";
import { probeDefaults } from "./defaults.ts";
import { Follower } from "./follow.ts";
import { probeOperator } from "./operators.ts";
import { probeCondition } from "./slips.ts";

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

/** WebKit drops the caller of a tail call: its line would be lost, and endless recursion never end. */
function keepCaller(node: AnyNode, { edits }: ProbeContext): void {
  const returned =
    node.type === "ReturnStatement"
      ? node.argument
      : node.type === "ArrowFunctionExpression"
        ? node.body
        : undefined;
  if (endsInCall(returned)) edits.wrap(returned, "[(", ")][0]");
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
 * Adds the probes that report a run. Without `traced`, only those that keep track of
 * which fallback caused the work, so a fake's late log line is still laid to its caller.
 */
export function addProbes(context: ProbeContext, traced: boolean): void {
  const { tree, impliedSemicolons } = context.javascript;
  const { regions } = context;
  const follower = new Follower(context);

  function probeStep(node: AnyNode): boolean {
    if (node.type === "CallExpression") return probeCall(node, follower, context);
    const isOperator = node.type === "LogicalExpression" || node.type === "AssignmentExpression";
    return isOperator && probeOperator(node, follower, context);
  }

  walk(tree, (node) => {
    if (traced) {
      probeDefaults(node, follower, context);
      probeLines(node, context);
      keepCaller(node, context);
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
  regions.activate(context);
}
