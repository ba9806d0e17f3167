import type { AnyNode } from "acorn";
import type { Scopes } from "../scopes.ts";
import type { ProbeContext } from "./context.ts";

/** Where the closing lines that try the exports out begin, if nothing above depends on them. */
export function tryOutStart(statements: AnyNode[], scopes: Scopes): number | undefined {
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
