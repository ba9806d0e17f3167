import type { AnyNode } from "acorn";
import { isFunction, nodesRunBy } from "../javascript.ts";
import { isTested } from "../probes/conditions.ts";
import { pathOf, type ProbeContext } from "../probes/context.ts";

// Inside an arrow function, TypeScript forgets what a test or an assignment has told it about a
// property or a reassigned variable. There are no types here, so this errs towards "narrowed".

const NO_UNION = /^(?:number|string|bigint|(?:Option|Map|Set|Array|Promise)<[^|]*>|\w+\[\])$/;

/** Whether the code around a read may tell TypeScript more about what was read. */
function isExamined(node: AnyNode, context: ProbeContext): boolean {
  const { scopes, spelling } = context;
  const { parent, child } = scopes.placeOf(node);
  if (isTested(node, scopes)) return true;
  switch (parent?.type) {
    case "BinaryExpression":
      return /^(?:[=!]==?|in|instanceof)$/.test(parent.operator);
    case "UnaryExpression":
      return parent.operator === "typeof";
    case "LogicalExpression":
    case "SwitchStatement":
      return true;
    case "AssignmentExpression":
      return child === parent.left && /^(?:[?|&]{2})?=$/.test(parent.operator);
    case "MemberExpression":
      // A union is told apart by one of its properties.
      return child === parent.object && isExamined(parent, context);
    case "CallExpression":
      // The function may be a type guard, or an assertion.
      if (child === parent.callee) return isTested(parent, scopes);
      return (
        isExamined(parent, context) ||
        (scopes.parentOf(parent)?.type === "ExpressionStatement" &&
          /\basserts\b/.test(spelling.code))
      );
    default:
      return false;
  }
}

/** Whether a variable's type in an arrow function is surely what it is outside. Absent if it depends. */
function keepsItsType(name: AnyNode, { scopes, spelling }: ProbeContext): boolean | undefined {
  const variable = scopes.variableOf(name);
  const declaration = scopes.declarationOf(variable);
  if (!variable || !declaration) return true;
  const annotation = spelling.annotationOf(variable.identifiers[0] as AnyNode);
  const isDeclarator = declaration.type === "VariableDeclarator";
  const init = isDeclarator ? declaration.init : undefined;
  // `const list = []` takes its type from what has been pushed so far.
  if (!annotation && init?.type === "ArrayExpression" && init.elements.length === 0) return false;

  const [statement, holder] = scopes.ancestorsOf(declaration);
  const kind =
    isDeclarator && statement?.type === "VariableDeclaration" ? statement.kind : undefined;
  // TypeScript takes it that these may be assigned from anywhere.
  const isOpen = kind === "var" || (kind === "let" && holder?.type === "ExportNamedDeclaration");
  if (!isOpen && scopes.assignmentsTo(variable).length === 0) return true;
  if (annotation) return NO_UNION.test(annotation) || (init ? false : undefined);
  if (init?.type !== "Literal") return undefined;
  return typeof init.value === "number" || typeof init.value === "string";
}

/** A name or a path that the work reads, and whose type may be narrower here than in a callback. */
export function narrowedPathIn(work: AnyNode, context: ProbeContext): string | undefined {
  const { scopes, javascript } = context;
  const home = scopes.ancestorsOf(work).find(isFunction)?.body ?? javascript.tree;
  let examined: Set<string | undefined> | undefined;
  const wasExamined = (path: string): boolean => {
    examined ??= new Set(
      nodesRunBy(home)
        .filter((it) => it.end <= work.start && pathOf(it) && isExamined(it, context))
        .map(pathOf),
    );
    return examined.has(path);
  };

  for (const node of nodesRunBy(work)) {
    const path = /^(?:Identifier|MemberExpression)$/.test(node.type) ? pathOf(node) : undefined;
    if (path === undefined) continue;
    const { parent, child } = scopes.placeOf(node);
    const isMethod =
      parent?.type === "CallExpression" &&
      parent.callee === child &&
      node.type === "MemberExpression" &&
      (scopes.globalNameOf(node.object) !== undefined || scopes.libraryNameOf(node) !== undefined);
    const keeps =
      isMethod || (node.type === "Identifier" ? keepsItsType(node, context) : undefined);
    if (keeps === false || (keeps === undefined && wasExamined(path))) return path;
  }
  return undefined;
}
