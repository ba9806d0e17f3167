import type {
  AnyNode,
  Identifier,
  MethodDefinition,
  Program,
  Property,
  PropertyDefinition,
} from "acorn";
import { analyze, type Variable } from "eslint-scope";
import { LIBRARY } from "../protocol/specifiers.ts";
import {
  isFunction,
  keyOf,
  targetsOf,
  walk,
  withoutParentheses,
  type AnyFunction,
} from "./javascript.ts";
import { nameOf } from "./module-syntax.ts";

export type { Variable };

/** A method, an accessor, a field, or a property of an object literal. */
export type Member = MethodDefinition | PropertyDefinition | Property;

/** What each name in a module refers to, and where each node stands. */
export class Scopes {
  /** A direct `eval` can read any variable unseen. */
  readonly usesEval: boolean;
  readonly #manager: ReturnType<typeof analyze>;
  readonly #parents = new Map<AnyNode, AnyNode | undefined>();
  readonly #variables = new Map<unknown, Variable>();
  readonly #members = new Map<string, Member[]>();
  readonly #targets = new Set<AnyNode>();

  constructor(tree: Program) {
    walk(tree, (node, ancestors) => {
      const parent = ancestors.at(-1);
      this.#parents.set(node, parent);
      for (const target of targetsOf(node)) this.#targets.add(target);
      if (!("key" in node) || parent?.type === "ObjectPattern") return;
      const namesakes = this.#members.get(keyOf(node)) ?? [];
      this.#members.set(keyOf(node), namesakes);
      namesakes.push(node as Member);
    });
    const options = {
      ecmaVersion: 2026,
      sourceType: "module",
      ignoreEval: true,
      fallback: "iteration",
    };
    this.#manager = analyze(tree as never, options as never);
    for (const variable of this.#manager.scopes.flatMap(({ variables }) => variables)) {
      for (const name of variable.identifiers) this.#variables.set(name, variable);
      for (const { identifier } of variable.references) this.#variables.set(identifier, variable);
    }
    const globals = this.#manager.globalScope?.through ?? [];
    this.usesEval = globals.some(({ identifier }) => identifier.name === "eval");
  }

  /** The node's parent, and the child of it that holds the node: the same, but for parentheses. */
  placeOf(node: AnyNode): { parent: AnyNode | undefined; child: AnyNode } {
    const parent = this.#parents.get(node);
    const onlyWraps =
      parent?.type === "ParenthesizedExpression" || parent?.type === "ChainExpression";
    return onlyWraps ? this.placeOf(parent) : { parent, child: node };
  }

  /** From the node's parent outwards. */
  ancestorsOf(node: AnyNode): AnyNode[] {
    const ancestors: AnyNode[] = [];
    for (let next = this.#parents.get(node); next; next = this.#parents.get(next))
      ancestors.push(next);
    return ancestors;
  }

  parentOf(node: AnyNode): AnyNode | undefined {
    return this.placeOf(node).parent;
  }

  /** Types are erased, so a name is all that says which member `a.name` may be. */
  membersNamed(name: string): Member[] {
    return this.#members.get(name) ?? [];
  }

  /** The getters that reading a property may run. */
  gettersOf(node: AnyNode): AnyFunction[] {
    if (node.type !== "MemberExpression" || this.isTarget(node)) return [];
    return this.membersNamed(keyOf(node)).flatMap((it) =>
      "kind" in it && it.kind === "get" && isFunction(it.value) ? [it.value] : [],
    );
  }

  /** Whether a name or a property is being assigned, incremented or deleted. */
  isTarget(node: AnyNode): boolean {
    return this.#targets.has(node);
  }

  variableOf(node: AnyNode): Variable | undefined {
    return this.#variables.get(withoutParentheses(node));
  }

  /** Every place that names a variable, but for its declaration. */
  mentionsOf({ references, identifiers }: Variable): Identifier[] {
    const names = references.map(({ identifier }) => identifier as unknown as Identifier);
    return [...new Set(names)].filter((name) => !identifiers.includes(name as never));
  }

  /** The node that declares a variable, if only one does. */
  declarationOf(variable: Variable | undefined): AnyNode | undefined {
    return variable?.defs.length === 1 ? (variable.defs[0]?.node as AnyNode) : undefined;
  }

  /** What a name always stands for: a function's declaration, or a variable's initialiser. */
  fixedValueOf(node: AnyNode): AnyNode | undefined {
    const variable = this.variableOf(node);
    const declaration = this.declarationOf(variable);
    if (!variable || !declaration || this.assignmentsTo(variable).length > 0) return undefined;
    if (variable.defs[0]?.type === "FunctionName") return declaration;
    const isPlain =
      declaration.type === "VariableDeclarator" && declaration.id.type === "Identifier";
    return isPlain && declaration.init ? withoutParentheses(declaration.init) : undefined;
  }

  /** The file's own function that a name always stands for. */
  functionNamedBy(node: AnyNode): AnyFunction | undefined {
    const value = this.fixedValueOf(node);
    return value && isFunction(value) ? value : undefined;
  }

  /** Every place that names a function, under a name that stands for nothing else. */
  mentionsOfFunction(owner: AnyFunction): Identifier[] {
    const parent = this.parentOf(owner);
    return [owner.id, parent?.type === "VariableDeclarator" ? parent.id : undefined].flatMap(
      (name) => {
        const variable = name && this.functionNamedBy(name) === owner && this.variableOf(name);
        return variable ? this.mentionsOf(variable) : [];
      },
    );
  }

  get moduleVariables(): Variable[] {
    return (this.#manager.globalScope?.childScopes[0]?.variables ?? []) as Variable[];
  }

  /** The variables of a function's or a static block's own scope. */
  variablesOf(owner: AnyNode): Variable[] {
    return (this.#manager.acquire(owner as never, true)?.variables ?? []) as Variable[];
  }

  /** The mentions that give a variable a new value. */
  assignmentsTo(variable: Variable): Identifier[] {
    return this.mentionsOf(variable).filter((name) => this.isTarget(name));
  }

  /** Whether a callee is the library's `Some` or `None`, under whatever name. */
  isConstructor(callee: AnyNode): boolean {
    return ["Some", "None"].includes(this.libraryNameOf(callee) ?? "");
  }

  /** What the library calls the thing that an expression names, such as `Option.fromNullable`. */
  libraryNameOf(wrapped: AnyNode): string | undefined {
    const node = withoutParentheses(wrapped);
    if (node.type === "MemberExpression") {
      const owner = this.libraryNameOf(node.object);
      return owner === undefined ? undefined : `${owner && `${owner}.`}${keyOf(node)}`;
    }
    const specifier = this.declarationOf(this.variableOf(node));
    const from = specifier && this.parentOf(specifier);
    if (from?.type !== "ImportDeclaration" || from.source.value !== LIBRARY) return undefined;
    return specifier?.type === "ImportSpecifier" ? nameOf(specifier.imported) : "";
  }

  /** The name of a built-in such as `Map`, unless the file has its own. */
  globalNameOf(wrapped: AnyNode): string | undefined {
    const node = withoutParentheses(wrapped);
    return node.type === "Identifier" && !this.variableOf(node) ? node.name : undefined;
  }
}
