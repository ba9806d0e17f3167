import type { AnyNode, CallExpression, Identifier, VariableDeclarator } from "acorn";
import { childrenOf, isFunction, withoutParentheses, type AnyFunction } from "../javascript.ts";
import type { Scopes, Variable } from "../scopes.ts";
import type { ProbeContext } from "./context.ts";
import { probeWork, workIn } from "./work.ts";

// Follows the result of work through one variable or parameter, to see whether it is ever anything
// but a discarded fallback. Each evaluation has a `FollowedValue` of its own, in a twin variable:
//
//   const disk = readDisk();   →   const w0 = follow(0); const disk = f.worked(f.work(w0), readDisk());
//   cache.or(disk);            →   the step is handed w0
//   console.log(disk);         →   console.log((w0?.read(), disk));

/** How a fallback comes by a variable's value. */
export interface Carried {
  name: Identifier;
  /** `value` and `factory` are evaluated with the call. `result` is what lazy code would give. */
  as: "value" | "factory" | "result";
}

/** `x` and `Some(x)` both carry `x`. */
function nameIn(wrapped: AnyNode | null | undefined, scopes: Scopes): Identifier | undefined {
  const node = wrapped && withoutParentheses(wrapped);
  if (node?.type === "Identifier") return node;
  const isSome =
    node?.type === "CallExpression" &&
    node.arguments.length === 1 &&
    scopes.isConstructor(node.callee);
  return isSome ? nameIn(node.arguments[0], scopes) : undefined;
}

/** The variable from outside that a function gives back at its end. */
function nameReturnedBy(factory: AnyFunction, scopes: Scopes): Identifier | undefined {
  const { body } = factory;
  const last = body.type === "BlockStatement" ? body.body.at(-1) : body;
  const name = nameIn(last?.type === "ReturnStatement" ? last.argument : last, scopes);
  const declared = name && (scopes.variableOf(name)?.identifiers[0] as Identifier | undefined);
  const isOwn = declared && declared.start >= factory.start && declared.end <= factory.end;
  return factory.generator || isOwn ? undefined : name;
}

export function carriedBy(
  fallback: AnyNode,
  kind: "eager" | "factory" | "operand",
  scopes: Scopes,
): Carried | undefined {
  const node = withoutParentheses(fallback);
  if (kind !== "factory") {
    const name = nameIn(node, scopes);
    return name && { name, as: kind === "eager" ? "value" : "result" };
  }
  const factory = isFunction(node) ? node : scopes.functionNamedBy(node);
  const name = factory && nameReturnedBy(factory, scopes);
  if (name) return { name, as: "result" };
  return node.type === "Identifier" ? { name: node, as: "factory" } : undefined;
}

const TAKES_ANY_EXPRESSION =
  /^(?:(?:Expression|Return|Throw|If|While|DoWhile|For|Switch)Statement|SwitchCase)$/;
const PART_OF_AN_EXPRESSION =
  /Expression$|Pattern$|^(?:Property|SpreadElement|RestElement|TemplateLiteral)$/;

/**
 * The expression around a read that a probe can precede unseen. Engines quote callees and iterables
 * in their errors, so it stands outside those: a little early at worst, which only clears a suspicion.
 */
function probePlaceFor(node: AnyNode, scopes: Scopes): AnyNode | undefined {
  const { parent, child } = scopes.placeOf(node);
  if (!parent || parent.type === "ClassExpression") return undefined;
  const fits = (): boolean => {
    switch (parent.type) {
      case "CallExpression":
      case "NewExpression":
        return child !== parent.callee && child.type !== "SpreadElement";
      case "ConditionalExpression":
        return child !== parent.test;
      case "LogicalExpression":
      case "AssignmentPattern":
        return child === parent.right;
      case "AssignmentExpression":
        return child === parent.right && /^[?|&]{2}/.test(parent.operator);
      case "ArrowFunctionExpression":
        return child === parent.body;
      case "PropertyDefinition":
        return child === parent.value;
      case "VariableDeclarator":
        return child === parent.init && parent.id.type === "Identifier";
      default:
        return TAKES_ANY_EXPRESSION.test(parent.type);
    }
  };
  if (fits()) return child;
  return !isFunction(parent) && PART_OF_AN_EXPRESSION.test(parent.type)
    ? probePlaceFor(parent, scopes)
    : undefined;
}

/** An assignment puts the value in a second place, where it cannot be followed. */
function assigns(node: AnyNode): boolean {
  return (
    node.type === "AssignmentExpression" || (!isFunction(node) && childrenOf(node).some(assigns))
  );
}

type Origin =
  | { declarator: VariableDeclarator; work: AnyNode; block: AnyNode }
  | { owner: AnyFunction; index: number; calls: CallExpression[] };

export class Follower {
  readonly #context: ProbeContext;
  readonly #followed = new Map<Variable, { twin: string; origin: Origin } | undefined>();
  /** Mentions whose step says whether they were a read. */
  readonly #judgedByStep = new Set<AnyNode>();

  constructor(context: ProbeContext) {
    this.#context = context;
  }

  /** The twin variable to hand to a step, if the value that its fallback carries can be followed. */
  twinOf(carried: Carried | undefined): string | undefined {
    const { scopes, scope } = this.#context;
    const variable = carried && scopes.variableOf(carried.name);
    if (!variable) return undefined;
    if (!this.#followed.has(variable)) {
      const origin = this.#originOf(variable);
      this.#followed.set(variable, origin && { twin: `${scope}w${this.#followed.size}`, origin });
    }
    if (carried.as !== "result") this.#judgedByStep.add(carried.name);
    return this.#followed.get(variable)?.twin;
  }

  /** The declaration that a followed variable comes from. */
  declaratorOf({ name }: Carried): VariableDeclarator | undefined {
    const variable = this.#context.scopes.variableOf(name);
    const origin = variable && this.#followed.get(variable)?.origin;
    return origin && "declarator" in origin ? origin.declarator : undefined;
  }

  #isFollowable(work: AnyNode | null | undefined): work is AnyNode {
    return !!work && workIn(work, this.#context.scopes).length > 0 && !assigns(work);
  }

  #originOf(variable: Variable): Origin | undefined {
    const { scopes } = this.#context;
    const declaration = scopes.declarationOf(variable);
    const mentions = scopes.mentionsOf(variable);
    if (!declaration || scopes.usesEval || !mentions.every((it) => probePlaceFor(it, scopes)))
      return undefined;

    if (declaration.type === "VariableDeclarator") {
      const statement = scopes.parentOf(declaration);
      const block = statement && scopes.parentOf(statement);
      if (
        statement?.type !== "VariableDeclaration" ||
        !block ||
        !/^Program$|Block/.test(block.type)
      )
        return undefined;
      // A `var` in an inner block outlives that block, and may be given a value many times.
      const outer = scopes.parentOf(block);
      const runsOnce =
        statement.kind !== "var" ||
        block.type !== "BlockStatement" ||
        (!!outer && isFunction(outer));
      const isPlain = declaration.id.type === "Identifier" && !statement.kind.endsWith("using");
      const work = declaration.init;
      return runsOnce && isPlain && this.#isFollowable(work)
        ? { declarator: declaration, work, block }
        : undefined;
    }

    if (!isFunction(declaration) || declaration.generator) return undefined;
    const index = declaration.params.indexOf(variable.identifiers[0] as never);
    const readsArguments = scopes
      .variablesOf(declaration)
      .some((it) => it.name === "arguments" && it.references.length > 0);
    if (index < 0 || readsArguments || mentions.some(({ start }) => start < declaration.body.start))
      return undefined;
    const calls = this.#callsOf(declaration).filter(
      ({ arguments: given }) =>
        given.slice(0, index + 1).every(({ type }) => type !== "SpreadElement") &&
        this.#isFollowable(given[index]),
    );
    return calls.length > 0 ? { owner: declaration, index, calls } : undefined;
  }

  #callsOf(owner: AnyFunction): CallExpression[] {
    const { scopes } = this.#context;
    return scopes
      .mentionsOfFunction(owner)
      .map((name) => scopes.placeOf(name))
      .flatMap(({ parent, child }) =>
        parent?.type === "CallExpression" && parent.callee === child ? [parent] : [],
      );
  }

  /** Probes the work, and gives its site. `followed` is the code that gives its `FollowedValue`. */
  #probeWork(work: AnyNode, namedOnce: boolean, followed: (site: number) => string): number {
    const { edits, frame, scopes, regions, places, javascript } = this.#context;
    const [first = work, another] = workIn(work, scopes);
    const shown = another ? work : first;
    const { positions } = javascript;
    const site =
      places.works.push({
        ...positions.span(shown),
        line: positions.line(shown.start),
        namedOnce,
      }) - 1;
    const always = probeWork(work, this.#context);
    edits.wrap(work, `${frame}.worked(${frame}.work(${followed(site)},${always}),`, ")");
    regions.around(work).hasSteps = true;
    return site;
  }

  /** Writes the probes of every variable that a step was handed. Call it once all steps are known. */
  addProbes(): void {
    const { edits, frame, scope, scopes, regions } = this.#context;
    const handovers = new Map<CallExpression, { owner: AnyFunction; sites: number[] }>();

    for (const [variable, followed] of this.#followed) {
      if (!followed) continue;
      const { twin, origin } = followed;
      const mentions = scopes.mentionsOf(variable);
      const namedOnce = mentions.length === 1;
      for (const mention of mentions.filter((it) => !this.#judgedByStep.has(it)))
        edits.wrapInside(probePlaceFor(mention, scopes) ?? mention, `(${twin}?.read(),`, ")");

      if ("declarator" in origin) {
        const site = this.#probeWork(origin.work, namedOnce, () => twin);
        const { type, start } = origin.block;
        const declaration = `const ${twin}=${scope}.follow(${site});`;
        // At the top of the block, so that a read which comes first is not a different error.
        if (type === "StaticBlock") regions.of(origin.block).prologue += declaration;
        else edits.insert(type === "Program" ? 0 : start + 1, declaration);
        continue;
      }
      const { owner, index, calls } = origin;
      regions.of(owner.body, owner).prologue +=
        `const ${twin}=${scope}.received(${owner.start},${index},${variable.name});`;
      for (const call of calls) {
        const handover = handovers.get(call) ?? { owner, sites: [] };
        handovers.set(call, handover);
        handover.sites[index] = this.#probeWork(
          call.arguments[index] as AnyNode,
          namedOnce,
          (site) => `${scope}.follow(${site})`,
        );
      }
    }
    // After the last argument, since evaluating a later one may call the same function.
    for (const [call, { owner, sites }] of handovers)
      edits.wrap(
        call.arguments.at(-1) ?? call,
        "",
        `,...${frame}.give(${owner.start},[${sites.join()}])`,
      );
  }
}
