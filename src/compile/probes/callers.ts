import type { AnyNode, CallExpression, NewExpression } from "acorn";
import { keyOf, walk, withoutParentheses, type AnyFunction } from "../javascript.ts";
import type { ProbeContext } from "./context.ts";

export type Invocation = CallExpression | NewExpression;

const CONSTRUCTOR = "constructor";

function nameCalledBy({ type, callee: wrapped }: Invocation): string {
  const callee = withoutParentheses(wrapped);
  if (callee.type === "Super") return CONSTRUCTOR;
  if (type === "NewExpression") return callee.type === "Identifier" ? CONSTRUCTOR : "";
  return callee.type === "Identifier" ? callee.name : keyOf(callee);
}

/** Finds the calls that may reach a function, going by names. Only the run knows which do. */
export class Callers {
  readonly #context: ProbeContext;
  #byName: Map<string, Invocation[]> | undefined;

  constructor(context: ProbeContext) {
    this.#context = context;
  }

  of(owner: AnyFunction): Invocation[] {
    const parent = this.#context.scopes.parentOf(owner);
    const holder: AnyNode | undefined =
      parent?.type === "VariableDeclarator"
        ? parent.id
        : parent?.type === "AssignmentExpression"
          ? parent.left
          : parent;
    const names = [owner.id?.name, holder?.type === "Identifier" ? holder.name : keyOf(holder)];
    return [...new Set(names)].flatMap((name) => (name && this.#index().get(name)) || []);
  }

  #index(): Map<string, Invocation[]> {
    if (this.#byName) return this.#byName;
    const { tree, positions } = this.#context.javascript;
    const byName = new Map<string, Invocation[]>();
    walk(tree, (node) => {
      if (node.type !== "CallExpression" && node.type !== "NewExpression") return;
      if (!positions.isWritten(node.start)) return;
      const calls = byName.get(nameCalledBy(node)) ?? [];
      byName.set(nameCalledBy(node), calls);
      calls.push(node);
    });
    return (this.#byName = byName);
  }
}
