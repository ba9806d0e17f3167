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

function isTarget(mention: AnyNode, { scopes }: ParsedAnswer): boolean {
  const parent = scopes.parentOf(mention);
  if (parent?.type === "AssignmentExpression") return parent.left === mention;
  return parent?.type === "UpdateExpression";
}

/** Whether evaluating it only makes a new object. */
function isNewObject(value: AnyNode, { scopes }: ParsedAnswer): boolean {
  if (value.type === "CallExpression") return scopes.isConstructor(value.callee);
  return /^(?:Array|Object|New)Expression$/.test(value.type);
}

/** Makes the value where it is used. */
function inlined({ statement, name, value, mentions }: Declared, answer: ParsedAnswer): Proposal[] {
  if (!value) return [];
  const isShared = isNewObject(value, answer);
  // With an object of its own for each mention, the code that links them would do nothing.
  if (isShared && mentions.length > 1) return [];
  const edits = [put(statement, ""), ...mentions.map((it) => put(it, ...tight(value)))];
  if (isShared) {
    const matter = `\`${name}\` is made once, here, so every use of it shares the very same object.`;
    return [{ edits, matter }];
  }
  const matter = `${answer.quote(value)} runs too early here. It should wait until its result is needed.`;
  return [{ edits, matter, defers: value, shownBy: "calls" }];
}

/** Makes the value again for one of its later uses. */
function refreshed(
  { statement, name, value, mentions }: Declared,
  answer: ParsedAnswer,
): Proposal[] {
  if (value?.type !== "CallExpression" && value?.type !== "AwaitExpression") return [];
  if (isNewObject(value, answer) || mentions.some((it) => isTarget(it, answer))) return [];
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
  const { statement, name, value, mentions } = declared;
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
    const owner = holder.id
      ? `\`${holder.id.name}\``
      : `the function on line ${answer.lineOf(holder)}`;
    const isWork =
      value && !isNewObject(value, answer) && !mentions.some((it) => isTarget(it, answer));
    const matter = isWork
      ? `${answer.quote(value)} is evaluated once, here, and not each time that ${owner} is called.`
      : `\`${name}\` is declared outside ${owner}, so every call of ${owner} shares it.`;
    // Sharing is not the matter if the code does as well with a variable that keeps nothing.
    const frozen = mentions
      .filter((it) => !isTarget(it, answer))
      .map((it) => put(it, ...(value ? tight(value) : ["undefined"])));
    return [
      {
        edits: [put(statement, ""), put(answer.find("{", holder.body.start), "{\n  ", statement)],
        matter,
        controls: !isWork && mentions.length > 1 ? [frozen] : [],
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
  const matter = `\`${name}\` is declared inside a function, so each call makes a new one, and whatever was stored last time is gone.`;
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
