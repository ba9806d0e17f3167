// Changes to one value: calling it, wrapping it, unwrapping it, awaiting it or keeping it.
import type { AnyNode } from "acorn";
import { isFunction, type AnyFunction } from "../compile/javascript.ts";
import { asMethod } from "../protocol/methods.ts";
import type { Premise } from "../protocol/search.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";
import { onlyAdds, put, type Edit, type Piece, type Proposal } from "./proposal.ts";
import {
  asMethodCall,
  functionAround,
  insideSome,
  isNullish,
  roleOf,
  startOf,
  tight,
  valuesIn,
  type Role,
} from "./syntax.ts";

/** Methods that are called only for what they give. */
const CHANGES_NOTHING =
  /^(?:or|orElse|unwrapOr(?:Else)?|map|andThen|filter|concat|slice|then|catch|finally)$/;

/** A control that runs the new code for its effect alone, and goes on with the old value. */
function forEffect(node: AnyNode, ending: string): Edit[][] {
  return [[put(node, "((it) => (it", ending, ", it))(", node, ")")]];
}

function uncalled(node: AnyNode, role: Role, answer: ParsedAnswer): Proposal[] {
  if (node.type !== "Identifier" && node.type !== "MemberExpression") return [];
  const matter = `${answer.quote(node)} is a function, and it is not called here: the \`()\` is missing.`;
  const isParameter = answer.scopes.variableOf(node)?.defs[0]?.type === "Parameter";
  const name = node.type === "MemberExpression" ? answer.bare(node.property) : node.name;
  return [
    {
      edits: [put(node, node, "()")],
      premise: [node, "function"],
      controls: role === "argument" ? forEffect(node, "()") : [],
      matter,
      isExact: true,
      group: isParameter ? "call parameters" : `call ${name}`,
    },
  ];
}

/** Whether an Option would make sense in this place. Elsewhere it could mend a case only by breaking a test. */
function canBeOption(node: AnyNode, role: Role, answer: ParsedAnswer): boolean {
  const { scopes } = answer;
  const parent = scopes.parentOf(node);
  const call =
    parent && asMethodCall(role === "receiver" ? (scopes.parentOf(parent) ?? parent) : parent);
  // An Option can be taken apart like an array, but nobody means to do that.
  if (parent?.type === "VariableDeclarator") return parent.id.type === "Identifier";
  if (role === "argument") return call?.name.name === "or";
  return (
    role === "result" || role === "stored" || (role === "receiver" && !!asMethod(call?.name.name))
  );
}

/** `slot = Some(1)`, where `slot` is a parameter. */
function reassignments(node: AnyNode, answer: ParsedAnswer): Proposal[] {
  if (node.type !== "AssignmentExpression" || node.operator !== "=") return [];
  const { left, right } = node;
  if (answer.scopes.variableOf(left)?.defs[0]?.type !== "Parameter") return [];
  const value = insideSome(right);
  return [
    {
      edits: [
        put(node, left, ".insert(", ...(value ? [value] : [...tight(right), ".unwrap()"]), ")"),
      ],
      matter: `This assigns to the parameter ${answer.quote(left)}, which changes only that variable. The caller's Option stays as it was.`,
      premise: [right, "option"],
      group: "parameter",
      isExact: true,
    },
  ];
}

function wrappings(node: AnyNode, role: Role, answer: ParsedAnswer): Proposal[] {
  const quoted = answer.quote(node);
  const inner = insideSome(node);
  const call = asMethodCall(node);
  const propose = (
    group: string,
    is: Premise | undefined,
    matter: string,
    ...pieces: Piece[]
  ): Proposal => ({
    edits: [put(node, ...pieces)],
    ...{ matter, group, premise: is && [node, is] },
    // What a variable needs to hold depends on all its uses, so only the whole check can show it.
    isExact: role !== "stored",
  });
  const plain = `${quoted} is not an Option, and an Option is needed here.`;

  // An Option is always truthy, so in a test it could mend a case only by luck.
  if (isFunction(node) || role === "dropped" || role === "test") return [];
  if (isNullish(node)) return [propose("none", undefined, plain, "None()")];
  if (inner) {
    const wrapsTwice = `${answer.quote(inner)} is an Option already, and \`Some\` wraps it in a second one.`;
    const wrapsNothing = `\`Some\` wraps ${answer.quote(inner)} even when it is missing. A missing value should become \`None\`.`;
    return [
      { ...propose("unwrap", undefined, wrapsTwice, ...tight(inner)), premise: [inner, "option"] },
      propose(
        "plain",
        undefined,
        `\`Some\` wraps ${answer.quote(inner)} in an Option, where the plain value is needed.`,
        ...tight(inner),
      ),
      {
        ...propose("nullable", undefined, wrapsNothing, "Option.fromNullable(", inner, ")"),
        premise: [inner, "nullish"],
      },
    ];
  }
  const wrapped = `${quoted} is an Option, and the value inside it is needed here.`;
  const proposals: Proposal[] = [];
  const name = call?.name.name;
  if (name === "fromNullable" && call?.args[0]) {
    const matter =
      "`Option.fromNullable` turns `null` and `undefined` into `None`, and here they are real values.";
    proposals.push({
      ...propose("some", undefined, matter, "Some(", call.args[0], ")"),
      premise: [call.args[0], "nullish"],
    });
  }
  if (call && (name === "unwrap" || name === "expect")) {
    const matter = `\`${name}\` returns the value inside the Option, and the Option itself is needed here.`;
    proposals.push(propose("keep", undefined, matter, call.receiver));
  }
  return [
    ...proposals,
    ...(canBeOption(node, role, answer) ? ["Some", "Option.fromNullable"] : []).map((maker) => ({
      ...propose(`${maker} ${role}`, "not-option", plain, `${maker}(`, node, ")"),
      // No Option is needed where any new object would do.
      controls: [[put(node, "({ of: ", node, " })")]],
    })),
    {
      ...propose(`open ${role}`, "some", wrapped, ...tight(node), ".unwrap()"),
      controls: forEffect(node, ".unwrap()"),
    },
  ];
}

/** Whether the code tests a value or reads from it, at once or through a variable. */
function isLookedAt(node: AnyNode, answer: ParsedAnswer): boolean {
  const { scopes } = answer;
  const parent = scopes.parentOf(node);
  const target =
    parent?.type === "VariableDeclarator"
      ? parent.id
      : parent?.type === "AssignmentExpression" && parent.left;
  const variable = target && scopes.variableOf(target);
  return (variable ? scopes.mentionsOf(variable) : [node]).some((use) =>
    ["test", "operand", "receiver"].includes(roleOf(use, answer) ?? ""),
  );
}

function awaitings(node: AnyNode, role: Role, answer: ParsedAnswer): Proposal[] {
  if (node.type === "AwaitExpression") {
    // A promise in its place would only make every test of the value come out the same.
    if (isLookedAt(node, answer)) return [];
    const matter = `The code waits here for ${answer.quote(node.argument)}, and it has to go on without waiting.`;
    return [{ edits: [put(node, node.argument)], matter, premise: [node.argument, "promise"] }];
  }
  const owner = functionAround(node, answer);
  if (!owner || !("async" in owner && owner.async) || isFunction(node)) return [];
  // A promise that is handed to a method, or kept for later, may well be awaited somewhere else.
  const parent = answer.scopes.parentOf(node) ?? node;
  const isHandedOn = role === "argument" && (asMethodCall(parent) ?? insideSome(parent));
  if (isHandedOn || parent.type === "AwaitExpression") return [];
  if (role === "stored" && !isLookedAt(node, answer)) return [];
  const awaited = ["await ", ...tight(node)];
  const matter = `${answer.quote(node)} is a promise, and it is not awaited here.`;
  const pieces = role === "receiver" ? ["(", ...awaited, ")"] : awaited;
  // The promise is not the matter if any short wait at this place does as well.
  const controls = [[put(node, "(await 0, ", node, ")")]];
  return [{ edits: [put(node, ...pieces)], matter, premise: [node, "promise"], controls }];
}

function keepings(node: AnyNode, answer: ParsedAnswer): Proposal[] {
  const { scopes } = answer;
  const dropped = `Nothing keeps the result of ${answer.quote(node)}.`;
  const start = startOf(node);
  const declarator = scopes.declarationOf(scopes.variableOf(start));
  const declaration = declarator && scopes.parentOf(declarator);
  const isConstant = declaration?.type === "VariableDeclaration" && declaration.kind === "const";
  const toLet: Edit[] = isConstant ? [put(answer.find("const", declaration.start), "let")] : [];
  const isPromised = /^(?:then|catch|finally)$/.test(asMethodCall(node)?.name.name ?? "");
  const assigned: Proposal = {
    edits: [put(node, start, " = ", node), ...toLet],
    matter: `${dropped} That call returns a new ${isPromised ? "promise" : "value"}, and ${answer.quote(start)} stays as it was.`,
    group: "assign",
    isExact: true,
  };
  const returned = {
    edits: [put(node, "return ", node)],
    matter: `${dropped} The function does not return it.`,
    group: "return",
    isExact: true,
    // The result is not the matter if it is enough to stop here.
    controls: [[put(node, "return void ", ...tight(node))]],
  };
  const isPure = CHANGES_NOTHING.test(asMethodCall(node)?.name.name ?? "");
  const statement = scopes.parentOf(node);
  const owner = functionAround(node, answer) as AnyFunction | undefined;
  const isLast = owner?.body.type === "BlockStatement" && owner.body.body.at(-1) === statement;
  return [...(isPure ? [assigned] : []), ...(isPure || isLast ? [returned] : [])];
}

export function valueChanges(answer: ParsedAnswer): Proposal[] {
  const values = valuesIn(answer);
  const dropped = values.filter(
    ({ node, role }) => role === "dropped" && node.type !== "AssignmentExpression",
  );
  // The innermost first, since it says most exactly where the matter lies.
  const wrapped = values
    .toReversed()
    .flatMap(({ node, role }) => [
      ...wrappings(node, role, answer),
      ...awaitings(node, role, answer),
    ]);
  return [
    ...answer.nodes.flatMap((node) => reassignments(node, answer)),
    ...dropped.flatMap(({ node }) => keepings(node, answer)),
    ...values.flatMap(({ node, role }) => uncalled(node, role, answer)),
    // To take a wrapping away says more than to add its opposite.
    ...wrapped.filter((it) => !onlyAdds(it)),
    ...wrapped.filter(onlyAdds),
  ];
}

/** A name of the library that is used, and not imported. */
export function importChanges(answer: ParsedAnswer): Proposal[] {
  const missing = answer.nodes.filter(
    (node) =>
      node.type === "Identifier" &&
      ["Some", "None", "Option"].includes(node.name) &&
      !answer.scopes.variableOf(node),
  );
  const [first] = missing;
  if (!first) return [];
  // Any change brings the imports that its new text needs.
  return [
    {
      edits: missing.map((node) => put(node, node)),
      matter: `${answer.quote(first)} is used here, but it is not imported.`,
      isExact: true,
    },
  ];
}
