// Changes to where a value is made: so how long it lasts, and who shares it.
import type { AnyNode, VariableDeclaration } from "acorn";
import { isFunction } from "../compile/javascript.ts";
import type { ParsedAnswer } from "./parsed-answer.ts";
import { put, type Edit, type Proposal } from "./proposal.ts";
import { functionAround, tight } from "./syntax.ts";

interface Declared {
  statement: VariableDeclaration;
  name: string;
  value: AnyNode | undefined;
  mentions: AnyNode[];
}

function declarationsIn(answer: ParsedAnswer): Declared[] {
  return answer.nodes.flatMap((statement) => {
    if (statement.type !== "VariableDeclaration") return [];
    const [only, another] = statement.declarations;
    const isInBlock = /^(?:BlockStatement|Program)$/.test(
      answer.scopes.parentOf(statement)?.type ?? "",
    );
    const variable = only && answer.scopes.variableOf(only.id);
    if (!variable || another || !isInBlock || (only.init && isFunction(only.init))) return [];
    const mentions = answer.scopes.mentionsOf(variable).filter((it) => answer.nodes.includes(it));
    return mentions.length > 0
      ? [{ statement, name: variable.name, value: only.init ?? undefined, mentions }]
      : [];
  });
}

/** Makes the value where it is used. */
function inlined({ statement, name, value, mentions }: Declared, answer: ParsedAnswer): Proposal[] {
  if (!value) return [];
  const home = functionAround(statement, answer);
  const isShared = !home || /^(?:Array|Object|New)Expression$/.test(value.type);
  const matter = isShared
    ? `\`${name}\` is made once, here, so every use of it shares the very same object.`
    : `${answer.quote(value)} is evaluated here, as soon as this line is reached. That is too early.`;
  return [
    {
      edits: [put(statement, ""), ...mentions.map((it) => put(it, ...tight(value)))],
      matter,
      group: `inline ${isShared}`,
    },
  ];
}

/** Makes the value again for one of its later uses. */
function refreshed(
  { statement, name, value, mentions }: Declared,
  answer: ParsedAnswer,
): Proposal[] {
  if (value?.type !== "CallExpression" && value?.type !== "AwaitExpression") return [];
  if (value.type === "CallExpression" && answer.scopes.isConstructor(value.callee)) return [];
  const matter = `\`${name}\` still holds what ${answer.quote(value)} returned on line ${answer.lineOf(statement)}, and by now that is out of date.`;
  return mentions.slice(1).map((mention) => ({ edits: [put(mention, ...tight(value))], matter }));
}

/** Gives each object of a class its own. */
function asField(
  { statement, name, value, mentions }: Declared,
  body: AnyNode,
  answer: ParsedAnswer,
): Edit[] {
  const field = [`{\n  #${name}`, ...(value ? [" = ", value] : []), ";"];
  return [
    put(statement, ""),
    put(answer.find("{", body.start), ...field),
    ...mentions.map((it) => put(it, `this.#${name}`)),
  ];
}

function classAround(node: AnyNode, { scopes }: ParsedAnswer): AnyNode | undefined {
  return scopes.ancestorsOf(node).find(({ type }) => type === "ClassBody");
}

/** Moves it into a function or a class that holds every mention of it. */
function movedIn(declared: Declared, answer: ParsedAnswer): Proposal[] {
  const { statement, name, mentions } = declared;
  const { scopes } = answer;
  const holders = scopes
    .ancestorsOf(mentions[0] as AnyNode)
    .toReversed()
    .filter(
      (it) =>
        !scopes.ancestorsOf(statement).includes(it) &&
        mentions.every((use) => scopes.ancestorsOf(use).includes(it)),
    );
  return holders.flatMap((holder): Proposal[] => {
    if (holder.type === "ClassBody") {
      const matter = `\`${name}\` is made once, outside the class, so every object of the class shares it.`;
      return [{ edits: asField(declared, holder, answer), matter }];
    }
    const first =
      isFunction(holder) && holder.body.type === "BlockStatement" && holder.body.body[0];
    if (!first) return [];
    const matter = `\`${name}\` gets its value here, outside the function that uses it. So that happens once, whether the function runs many times or never.`;
    return [
      {
        edits: [put(statement, ""), put(answer.find("{", holder.body.start), "{\n  ", statement)],
        matter,
        group: "move in",
      },
    ];
  });
}

/** Moves it out of its function, so that it outlasts a call. */
function movedOut(declared: Declared, answer: ParsedAnswer): Proposal[] {
  const { statement, name } = declared;
  const { scopes } = answer;
  const home = functionAround(statement, answer);
  if (!home) return [];
  const matter = `\`${name}\` is made afresh each time that its function is called, so whatever was stored in it last time is gone.`;
  const body = classAround(statement, answer);
  if (body) return [{ edits: asField(declared, body, answer), matter }];
  const outer = [home, ...scopes.ancestorsOf(home)].find((it) =>
    /^(?:BlockStatement|Program)$/.test(scopes.parentOf(it)?.type ?? ""),
  );
  if (!outer || outer.type.startsWith("Export")) return [];
  const [firstWord = ""] = /^\w+|^./.exec(answer.written(outer)) ?? [];
  return [
    {
      edits: [
        put(statement, ""),
        put(answer.find(firstWord, outer.start), statement, "\n", firstWord),
      ],
      matter,
      group: "move out",
    },
  ];
}

export function variableChanges(answer: ParsedAnswer): Proposal[] {
  const declarations = declarationsIn(answer);
  return [movedIn, movedOut, refreshed, inlined].flatMap((move) =>
    declarations.flatMap((it) => move(it, answer)),
  );
}
