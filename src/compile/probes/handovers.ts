import type { AnyNode } from "acorn";
import { INHERITS, signatureComment } from "../../protocol/signatures.ts";
import { keyOf, walk, withoutParentheses, type AnyFunction } from "../javascript.ts";
import type { Invocation } from "./callers.ts";
import type { ProbeContext } from "./context.ts";
import { holdReceiver } from "./receiver.ts";

// Takes a followed value from an argument into a parameter. An override, a wrapper or a built-in
// may share a method's name, so the caller looks at the very function that it is about to call:
//
//   cache.get(load())   →   f.hold_m0(cache).get(…load()…, ...f.give(f.peek("m0", "get"), [f.made(0)]))
//   get(fallback) { … } →   get(fallback) { let w0 = received(12, 0, fallback); … /*signature*/}

function isClass(node: AnyNode): node is Extract<AnyNode, { superClass?: unknown }> {
  return node.type === "ClassDeclaration" || node.type === "ClassExpression";
}

function isConstructor(node: AnyNode | undefined): boolean {
  return node?.type === "MethodDefinition" && node.kind === "constructor";
}

export class Handovers {
  readonly #context: ProbeContext;
  readonly #onlyArgument = new Map<AnyNode, AnyNode | undefined>();
  /** The positions of each function's followed parameters. */
  readonly #received = new Map<AnyFunction, number[]>();
  /** For each call, by position, the code that gives an argument's `FollowedValue`. */
  readonly #given = new Map<Invocation, string[]>();

  constructor(context: ProbeContext) {
    this.#context = context;
  }

  limitTo(call: Invocation, argument: AnyNode | undefined): void {
    this.#onlyArgument.set(call, argument);
  }

  /** Whether a value can be followed through whatever gives it. Only a call may refuse. */
  allows(giver: AnyNode, value: AnyNode): boolean {
    if (giver.type !== "CallExpression" && giver.type !== "NewExpression") return true;
    if (this.#onlyArgument.has(giver) && this.#onlyArgument.get(giver) !== value) return false;
    const callee = withoutParentheses(giver.callee);
    if (callee.type === "Super") return this.#superclassOf(giver) !== undefined;
    // To look at the callee a second time must run none of the program's code.
    return this.#context.scopes.gettersOf(callee).length === 0;
  }

  receive(owner: AnyFunction, position: number, twin: string, name: string): void {
    const { regions, scope } = this.#context;
    const region = regions.of(owner.body, owner);
    const binding = `${twin}=${scope}.received(${owner.start},${position},${name})`;
    if (owner.generator) region.afterParameters.push(binding);
    else region.prologue += `let ${binding};`;
    this.#received.set(owner, [...(this.#received.get(owner) ?? []), position]);
  }

  give(call: Invocation, argument: AnyNode, followed: string): void {
    const values = this.#given.get(call) ?? [];
    this.#given.set(call, values);
    values[(call.arguments as AnyNode[]).indexOf(argument)] = followed;
  }

  #superclassOf(call: Invocation): string | undefined {
    const superClass = this.#context.scopes.ancestorsOf(call).find(isClass)?.superClass;
    return superClass?.type === "Identifier" ? superClass.name : undefined;
  }

  /** The code that gives the function that a call is about to call. */
  #calleeOf(call: Invocation): string {
    const { frame } = this.#context;
    const callee = withoutParentheses(call.callee);
    if (callee.type === "Identifier") return callee.name;
    if (callee.type !== "MemberExpression") return this.#superclassOf(call) ?? "void 0";
    const key = keyOf(callee);
    if (callee.object.type === "Super") return `super[${JSON.stringify(key)}]`;
    const holder = JSON.stringify(holdReceiver(callee, this.#context));
    return callee.property.type === "PrivateIdentifier"
      ? `${frame}.held(${holder}).${key}`
      : `${frame}.peek(${holder},${JSON.stringify(key)})`;
  }

  /** A class is its constructor, so it takes the signature. One with none leaves it to its parent. */
  #signClasses(): void {
    const { javascript, edits } = this.#context;
    walk(javascript.tree, (node) => {
      if (!isClass(node)) return;
      const own = node.body.body.find(isConstructor);
      const owner = own?.type === "MethodDefinition" ? own.value : undefined;
      const positions = owner && this.#received.get(owner);
      if (positions) edits.insert(node.end - 1, signatureComment(owner.start, positions));
      else if (!own && node.superClass) edits.insert(node.end - 1, signatureComment(INHERITS, []));
    });
  }

  addProbes(): void {
    const { edits, frame, regions, scopes } = this.#context;
    for (const [owner, positions] of this.#received)
      regions.of(owner.body, owner).signature = signatureComment(owner.start, positions);
    if ([...this.#received.keys()].some((it) => isConstructor(scopes.parentOf(it))))
      this.#signClasses();
    // After the last argument, since evaluating a later one may call the same function.
    for (const [call, values] of this.#given) {
      const give = `,...${frame}.give(${this.#calleeOf(call)},[${values.join()}])`;
      edits.wrap(call.arguments.at(-1) ?? call, "", give);
      regions.around(call).hasSteps = true;
    }
  }
}
