// Changes to one value: calling it, wrapping it, unwrapping it, awaiting it or keeping it.
import type { AnyNode } from "acorn";
import { isFunction } from "../compile/javascript.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";
import { put, type Edit, type Piece, type Proposal } from "./proposal.ts";
import { asMethodCall, functionAround, insideSome, tight, valuesIn, type Role } from "./syntax.ts";

function uncalled(node: AnyNode, answer: ParsedAnswer): Proposal[] {
  if (node.type !== "Identifier" && node.type !== "MemberExpression") return [];
  const matter = `${answer.quote(node)} is a function, and it is not called here, so the code gets the function and not its result.`;
  const isParameter = answer.scopes.variableOf(node)?.defs[0]?.type === "Parameter";
  const name = node.type === "MemberExpression" ? answer.bare(node.property) : node.name;
  return [
    {
      edits: [put(node, node, "()")],
      matter,
      group: isParameter ? "call parameters" : `call ${name}`,
    },
  ];
}

function wrappings(node: AnyNode, role: Role, answer: ParsedAnswer): Proposal[] {
  const quoted = answer.quote(node);
  const inner = insideSome(node);
  const call = asMethodCall(node);
  const propose = (group: string, matter: string, ...pieces: Piece[]): Proposal => ({
    edits: [put(node, ...pieces)],
    matter,
    group,
  });
  const isNullish =
    node.type === "Literal" ? node.value === null : answer.bare(node) === "undefined";
  const plain = `${quoted} is not an Option, and an Option is needed here.`;

  if (isFunction(node) || role === "dropped") return [];
  if (isNullish) return [propose("none", plain, "None()")];
  if (inner) {
    return [
      propose(
        "unwrap",
        `\`Some\` wraps ${answer.quote(inner)} in an Option, where it is needed as it is.`,
        ...tight(inner),
      ),
      propose(
        "nullable",
        "`Some` counts `null` and `undefined` as values, and here they mean that there is none.",
        "Option.fromNullable(",
        inner,
        ")",
      ),
    ];
  }
  const [argument] = call?.args ?? [];
  const name = call?.name.name;
  return [
    ...(name === "fromNullable" && argument
      ? [
          propose(
            "some",
            "`Option.fromNullable` turns `null` and `undefined` into `None`, and here they are real values.",
            "Some(",
            argument,
            ")",
          ),
        ]
      : []),
    ...(call && (name === "unwrap" || name === "expect")
      ? [
          propose(
            "keep",
            `\`${name}\` takes the value out of the Option, and throws if there is none. The Option itself is needed here.`,
            call.receiver,
          ),
        ]
      : []),
    ...(role === "test"
      ? []
      : [
          propose(`wrap ${role}`, plain, "Some(", node, ")"),
          propose(`wrap nullable ${role}`, plain, "Option.fromNullable(", node, ")"),
          propose(
            `open ${role}`,
            `${quoted} is an Option, and the value inside it is needed here.`,
            ...tight(node),
            ".unwrap()",
          ),
        ]),
  ];
}

function awaitings(node: AnyNode, role: Role, answer: ParsedAnswer): Proposal[] {
  if (node.type === "AwaitExpression") {
    const matter = `\`await\` waits for ${answer.quote(node.argument)} and gives its result, where the code has to go on at once with the promise itself.`;
    return [{ edits: [put(node, node.argument)], matter }];
  }
  const owner = functionAround(node, answer);
  if (!owner || !("async" in owner && owner.async) || isFunction(node)) return [];
  const awaited = ["await ", ...tight(node)];
  const matter = `${answer.quote(node)} is a promise, and the code goes on without waiting for it.`;
  return [
    { edits: [put(node, ...(role === "receiver" ? ["(", ...awaited, ")"] : awaited))], matter },
  ];
}

/** What a chain of method calls begins with. */
function startOf(node: AnyNode): AnyNode {
  const call = asMethodCall(node);
  return call ? startOf(call.receiver) : node;
}

function keepings(node: AnyNode, answer: ParsedAnswer): Proposal[] {
  const { scopes } = answer;
  const dropped = `Nothing keeps the result of ${answer.quote(node)}.`;
  const start = startOf(node);
  const declarator = scopes.declarationOf(scopes.variableOf(start));
  const declaration = declarator && scopes.parentOf(declarator);
  const isConstant = declaration?.type === "VariableDeclaration" && declaration.kind === "const";
  const toLet: Edit[] = isConstant ? [put(answer.find("const", declaration.start), "let")] : [];
  const assigned: Proposal = {
    edits: [put(node, start, " = ", node), ...toLet],
    matter: `${dropped} That call gives a new value, and ${answer.quote(start)} stays as it was.`,
    group: "assign",
  };
  const returned = {
    edits: [put(node, "return ", node)],
    matter: `${dropped} The function does not return it.`,
    group: "return",
  };
  return start === node ? [returned] : [assigned, returned];
}

export function valueChanges(answer: ParsedAnswer): Proposal[] {
  const values = valuesIn(answer);
  const dropped = values.filter(
    ({ node, role }) => role === "dropped" && node.type !== "AssignmentExpression",
  );
  return [
    ...dropped.flatMap(({ node }) => keepings(node, answer)),
    ...values.flatMap(({ node }) => uncalled(node, answer)),
    // The innermost first, since it says most exactly where the matter lies.
    ...values
      .toReversed()
      .flatMap(({ node, role }) => [
        ...wrappings(node, role, answer),
        ...awaitings(node, role, answer),
      ]),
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
    },
  ];
}
