// A second account of each belief, which shares no code with src/practice. It rewrites a program's
// text and runs it on the real Option, so it works on the chapters' programs too.
import { format } from "node:util";
import { transform } from "sucrase";
import ts from "typescript";
import { None, Option, Some } from "../../../src/option/index.ts";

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
    })
    .map(({ text }) => text);
}

function rewrite(source, belief) {
  const file = ts.createSourceFile("program.ts", source, ts.ScriptTarget.ESNext, true);
  const early = belief === "arrow-defers" ? earlyNames(file) : [];

  function textOf(node) {
    if (ts.isImportDeclaration(node)) return "";
    if (ts.isVariableDeclaration(node) && early.includes(node.name.text))
      return `${node.name.text} = () => ${textOf(node.initializer)}`;
    if (ts.isIdentifier(node) && early.includes(node.text)) return `${node.text}()`;
    if ([...EAGER, ...LAZY].includes(methodOf(node))) {
      const [receiver, argument] = [node.expression.expression, node.arguments[0]].map(textOf);
      return `invoke(${receiver}, "${methodOf(node)}", () => ${argument})`;
    }
    if (belief === "falsy-absent" && ts.isToken(node) && /^\?\?=?$/.test(node.getText()))
      return node.getText().replace("??", "||");
    let [text, at] = ["", node.getStart()];
    node.forEachChild((child) => {
      text += source.slice(at, child.getStart()) + textOf(child);
      at = child.end;
    });
    return text + source.slice(at, node.end);
  }
  return textOf(file);
}

function invoke(belief, slot, method, argument) {
  if (belief === "falsy-absent" && slot.isSomeAnd((value) => !value)) {
    if (method.startsWith("getOrInsert")) slot.take();
    else slot = None();
  }
  if (belief === "skips-argument" && EAGER.includes(method))
    return slot[LAZY[EAGER.indexOf(method)]](argument);
  if (belief === "factory-runs" && LAZY.includes(method))
    return slot[EAGER[LAZY.indexOf(method)]](argument()());
  if (belief === "overwrites" && method === "getOrInsert") return slot.insert(argument());
  if (belief === "refreshes" && method === "getOrInsertWith") return slot.insert(argument()());
  const result = slot[method](argument());
  if (belief === "or-else-stores" && method === "orElse") result.inspect((it) => slot.insert(it));
  return result;
}

export function outputAsBelieved(source, belief) {
  const lines = [];
  const fromNullable = (value) =>
    Option.fromNullable(belief === "falsy-absent" ? value || null : value);
  const scope = {
    None,
    Some,
    Option: { fromNullable },
    invoke: (...call) => invoke(belief, ...call),
    console: { log: (...values) => lines.push(format(...values)) },
  };
  const { code } = transform(rewrite(source, belief), {
    transforms: ["typescript"],
    disableESTransforms: true,
  });
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return lines.join("\n");
}
