import type { AnyNode } from "acorn";
import { walk } from "../javascript.ts";
import { probeCall } from "./calls.ts";
import type { ProbeContext } from "./context.ts";
import { freeCallees } from "./cost.ts";
import { probeOperator } from "./operators.ts";
import { Regions } from "./regions.ts";

const ENDS_IN_SEMICOLON =
  /^(?:(?:Expression|Return|Throw|Break|Continue|DoWhile)Statement|VariableDeclaration|PropertyDefinition)$/;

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
  const free = freeCallees(tree);
  const regions = new Regions();

  function probeStep(node: AnyNode, ancestors: readonly AnyNode[]): boolean {
    if (node.type === "CallExpression") return probeCall(node, free, context);
    const isOperator = node.type === "LogicalExpression" || node.type === "AssignmentExpression";
    return isOperator && probeOperator(node, ancestors, context);
  }

  walk(tree, (node, ancestors) => {
    if (traced) probeLines(node, context);
    if (traced && probeStep(node, ancestors)) regions.around(node, ancestors).hasSteps = true;

    if (node.type === "AwaitExpression" || node.type === "YieldExpression") {
      regions.around(node, ancestors).pauses.push(node);
    } else if (node.type === "TryStatement") {
      regions.around(node, ancestors).tries.push(node);
    } else if (node.type === "ForOfStatement" && node.await) {
      regions.around(node, ancestors).waitsUnseen = true;
    }

    // A probe's closing bracket could otherwise join its line to the next.
    if (impliedSemicolons.has(node.end) && ENDS_IN_SEMICOLON.test(node.type)) {
      context.edits.wrap(node, "", ";");
    }
  });
  regions.activate(context);
}
