// A second account of each belief, which shares no code with src/practice. It rewrites a program's
// text and runs it on the real Option, so it works on the chapters' programs too.
import { format } from "node:util";
import { transform } from "sucrase";
import ts from "typescript";
import { None, Option, Some } from "../../../src/option/index.ts";
import { print } from "../../../src/option/print.ts";

const EAGER = ["or", "unwrapOr", "getOrInsert"];
const LAZY = ["orElse", "unwrapOrElse", "getOrInsertWith"];

function descendants(node) {
  const found = [];
  node.forEachChild((child) => void found.push(child, ...descendants(child)));
  return found;
}

const methodOf = (node) =>
  ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)
    ? node.expression.name.text
    : undefined;

/** The names that a call gives their value, and that only a factory's arrow reads. */
function earlyNames(file) {
  const nodes = descendants(file);
  const inFactory = (node) =>
    ts.findAncestor(node, (it) => ts.isArrowFunction(it) && LAZY.includes(methodOf(it.parent)));
  return nodes
    .filter((node) => ts.isVariableDeclaration(node) && node.initializer)
    .filter(({ initializer }) => ts.isCallExpression(initializer))
    .map(({ name }) => name)
    .filter((name) => {
      const reads = nodes.filter(
        (it) => ts.isIdentifier(it) && it.text === name.text && it !== name,
      );
      return reads.length > 0 && reads.every(inFactory);
    });
}

function rewrite(source, holds) {
  const file = ts.createSourceFile("program.ts", source, ts.ScriptTarget.ESNext, true);
  const lineOf = (node) => file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  const early = earlyNames(file)
    .filter((name) => holds("arrow-defers", lineOf(name)))
    .map(({ text }) => text);

  function textOf(node) {
    if (ts.isImportDeclaration(node)) return "";
    if (ts.isVariableDeclaration(node) && early.includes(node.name.text))
      return `${node.name.text} = () => ${textOf(node.initializer)}`;
    if (ts.isIdentifier(node) && early.includes(node.text)) return `${node.text}()`;
    if ([...EAGER, ...LAZY, "insert", "take"].includes(methodOf(node))) {
      const { expression, name } = node.expression;
      const argument = node.arguments[0] ? textOf(node.arguments[0]) : "undefined";
      return `invoke(${lineOf(name)}, ${textOf(expression)}, "${name.text}", () => ${argument})`;
    }
    const token = ts.isToken(node) ? node.getText() : "";
    if (/^\?\?=?$/.test(token) && holds("falsy-absent", lineOf(node)))
      return token.replace("??", "||");
    if (token === "||" && holds("pipes-keep-zero", lineOf(node))) return "??";
    let [text, at] = ["", node.getStart()];
    node.forEachChild((child) => {
      text += source.slice(at, child.getStart()) + textOf(child);
      at = child.end;
    });
    return text + source.slice(at, node.end);
  }
  return textOf(file);
}

const endedChains = new WeakSet();
const failures = new WeakMap();

/** `holds` says whether a belief applies to this call. `argument` evaluates the call's argument. */
function invoke(holds, slot, method, argument) {
  if (method === "take") return holds("take-keeps") ? slot.or(None()) : slot.take();
  if (method === "insert")
    return holds("insert-keeps") ? slot.getOrInsert(argument()) : slot.insert(argument());

  const eager = EAGER[LAZY.indexOf(method)] ?? method;
  if (eager === "or" && endedChains.has(slot)) return slot;
  if (holds("falsy-absent") && slot.isSomeAnd((value) => !value)) {
    if (eager === "getOrInsert") slot.take();
    else slot = None();
  }

  // Every method is acted out by a lazy one. What is believed to run regardless runs first.
  let fallback = method === eager ? argument : argument();
  if (method === eager ? !holds("skips-argument") : holds("factory-runs")) {
    const value = fallback();
    fallback = () => value;
  }

  if (eager === "or") {
    const result = slot.orElse(fallback);
    if (holds(method === "or" ? "or-stores" : "or-else-stores"))
      result.inspect((value) => slot.insert(value));
    if (holds("stops-at-empty") && result.isNone()) endedChains.add(result);
    return result;
  }

  if (method === "getOrInsertWith" && failures.has(slot)) throw failures.get(slot);
  const replaces =
    (method === "getOrInsert" && holds("overwrites")) ||
    (method === "getOrInsertWith" && holds("refreshes"));
  const stores = eager === "unwrapOr" ? holds("unwrap-stores") : !holds("never-stores");
  try {
    const value =
      replaces && slot.isSome()
        ? slot.insert(fallback())
        : slot[stores ? "getOrInsertWith" : "unwrapOrElse"](fallback);
    return holds("gives-copy") && Array.isArray(value) ? [...value] : value;
  } catch (error) {
    if (holds("remembers-failure")) failures.set(slot, error);
    throw error;
  }
}

/** The beliefs that change a program's text. The others change only what a call does. */
const IN_THE_TEXT = ["arrow-defers", "falsy-absent", "pipes-keep-zero"];
const compiled = new Map();

/**
 * What the program prints, and the calls that it makes, for a reader who holds these beliefs.
 * With `onlyLine`, the reader holds them of that line alone.
 */
export function runAsBelieved(source, beliefs, onlyLine?) {
  const holds = (belief, line) => beliefs.includes(belief) && (onlyLine ?? line) === line;
  const lines = [];
  const calls = [];
  const scope = {
    None,
    Some,
    Option,
    invoke(line, slot, method, argument) {
      const call = { line, method, before: String(slot) };
      calls.push(call);
      try {
        const result = invoke((belief) => holds(belief, line), slot, method, argument);
        Object.assign(call, { result: print(result), after: String(slot) });
        return result;
      } catch (error) {
        Object.assign(call, { threw: true, after: String(slot) });
        throw error;
      }
    },
    console: { log: (...values) => lines.push(format(...values)) },
  };
  if (beliefs.includes("falsy-absent") && onlyLine === undefined)
    scope.Option = { fromNullable: (value) => Option.fromNullable(value || null) };

  const inText = beliefs.filter((belief) => IN_THE_TEXT.includes(belief));
  const key = JSON.stringify([source, inText, inText.length > 0 && onlyLine]);
  if (!compiled.has(key)) {
    const options = { transforms: ["typescript"], disableESTransforms: true };
    const { code } = transform(rewrite(source, holds), options);
    compiled.set(key, new Function(...Object.keys(scope), code));
  }
  try {
    compiled.get(key)(...Object.values(scope));
  } catch (error) {
    if (beliefs.length === 0) throw error;
    lines.push(String(error));
  }
  return { output: lines.join("\n"), calls };
}

export const outputAsBelieved = (source, ...beliefs) => runAsBelieved(source, beliefs).output;
