import type { AnyNode } from "acorn";
import { walk } from "../javascript.ts";
import type { Scopes } from "../scopes.ts";
import type { ProbeContext } from "./context.ts";

// Probes that only a check needs.

/** Where the closing lines that try the exports out begin, if nothing above depends on them. */
function tryOutStart(statements: AnyNode[], scopes: Scopes): number | undefined {
  const lastExport = statements.findLast(({ type }) => type.startsWith("Export"));
  const variables = scopes.moduleVariables.map((variable) => ({
    declared: (variable.identifiers[0] as AnyNode | undefined)?.start ?? 0,
    isHoisted: variable.defs.every(
      ({ type }) => type === "FunctionName" || type === "ImportBinding",
    ),
    firstMention: Math.min(...scopes.mentionsOf(variable).map(({ start }) => start)),
  }));
  const isNeededAbove = (at: number): boolean =>
    variables.some(
      ({ declared, isHoisted, firstMention }) => !isHoisted && declared >= at && firstMention < at,
    );
  return statements.find(
    ({ start }) => lastExport && start >= lastExport.end && !isNeededAbove(start),
  )?.start;
}

/** Lets a check load the module afresh for each case, without the lines that try it out. */
export function probeTryOut({ javascript, scopes, edits, scope }: ProbeContext): void {
  const start = tryOutStart(javascript.tree.body, scopes);
  if (start !== undefined) edits.insert(start, `;if(${scope}.exportsOnly)return;`);
}

/** Notes each assignment to a parameter or a destructured name, which its caller never sees. */
export function probeReassignments({ javascript, scopes, edits, scope }: ProbeContext): void {
  walk(javascript.tree, (node) => {
    if (node.type !== "AssignmentExpression" || node.left.type !== "Identifier") return;
    const declaration = scopes.declarationOf(scopes.variableOf(node.left));
    const isCopy =
      declaration?.type === "VariableDeclarator" &&
      (declaration.id.type === "ObjectPattern" || declaration.init?.type === "MemberExpression");
    if (!isCopy && !(declaration && "params" in declaration)) return;
    const { name } = node.left;
    const line = javascript.positions.line(node.start);
    edits.wrapInside(node, `(${scope}.reassigning(${line},"${name}",${name}),`, ")");
  });
}
