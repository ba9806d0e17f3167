import type { AnyNode, ExportDefaultDeclaration, Identifier, Literal } from "acorn";
import type { Edits } from "./edits.ts";
import { boundNames, walk, type JavaScript } from "./javascript.ts";

export interface Linkage {
  /** Statements that must run before the module's own: imports and exports are hoisted. */
  prologue: string;
  /** The specifiers it imports. A dynamic import may fail later; a static one must be there. */
  imports: { specifier: string; offset: number; dynamic: boolean }[];
}

const quote = (text: string): string => JSON.stringify(text);

export function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}

/** Turns `import` and `export` into calls on `scope`, so the module can run as a function. */
export function rewriteModuleSyntax(javascript: JavaScript, edits: Edits, scope: string): Linkage {
  const { tree, positions } = javascript;
  const linkage: Linkage = { prologue: "", imports: [] };

  function load(source: Literal, names: string[]): string {
    const specifier = nameOf(source);
    linkage.imports.push({ specifier, offset: positions.offset(source.start), dynamic: false });
    return `${scope}.import(${quote(specifier)},${JSON.stringify(names)},${positions.line(source.start)})`;
  }

  function expose(name: string, value: string): void {
    linkage.prologue += `${scope}.export(${quote(name)},()=>${value});`;
  }

  function exposeDefault(node: ExportDefaultDeclaration): void {
    const { declaration } = node;
    const [name] = declaration.type.endsWith("Declaration") ? boundNames(declaration) : [];
    edits.replace({ start: node.start, end: declaration.start }, name ? "" : `const ${scope}d=`);
    // As a property value, an anonymous function is still named "default".
    if (!name) edits.wrap(declaration, "{default:", "}.default;");
    expose("default", name ?? `${scope}d`);
  }

  function rewrite(node: AnyNode): void {
    switch (node.type) {
      case "ImportDeclaration":
        if (node.specifiers.length === 0) load(node.source, []);
        for (const specifier of node.specifiers) {
          const name =
            specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default";
          const value =
            specifier.type === "ImportNamespaceSpecifier"
              ? load(node.source, [])
              : `${load(node.source, [name])}[${quote(name)}]`;
          linkage.prologue += `const ${specifier.local.name}=${value};`;
        }
        return edits.replace(node, ";");
      case "ExportAllDeclaration":
        if (node.exported) expose(nameOf(node.exported), load(node.source, []));
        else linkage.prologue += `${scope}.exportAll(${load(node.source, [])});`;
        return edits.replace(node, ";");
      case "ExportDefaultDeclaration":
        return exposeDefault(node);
      case "ExportNamedDeclaration":
        for (const name of boundNames(node.declaration)) expose(name, name);
        for (const { local, exported } of node.specifiers) {
          const name = nameOf(local);
          expose(
            nameOf(exported),
            node.source ? `${load(node.source, [name])}[${quote(name)}]` : name,
          );
        }
        return edits.replace({ start: node.start, end: node.declaration?.start ?? node.end }, ";");
      case "ImportExpression":
        if (node.source.type === "Literal") {
          linkage.imports.push({ specifier: nameOf(node.source), offset: 0, dynamic: true });
        }
        return edits.replace({ start: node.start, end: node.start + 6 }, `${scope}.importLater`);
      case "MetaProperty":
        if (node.meta.name === "import") edits.replace(node, `${scope}.meta`);
    }
  }

  walk(tree, rewrite);
  return linkage;
}
