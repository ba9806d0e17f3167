import { dirname, join, relative, resolve, sep } from "node:path";

const SOURCE = join(import.meta.dirname, "..", "src");

/** @param {string} path @returns {string} the folder of src/ that holds it, or ".." */
const folderOf = (path) => relative(SOURCE, path).split(sep)[0] ?? "";

/**
 * An ESLint rule that keeps imports between the folders of src/ pointing one way, types too.
 * Unlike `no-restricted-imports` it resolves paths, and sees `import()`, which this site uses heavily.
 *
 * @param {Record<string, string[]>} mayImport
 * @returns {import("eslint").Rule.RuleModule}
 */
export function importDirection(mayImport) {
  return {
    meta: { type: "problem" },
    create(context) {
      const from = folderOf(context.physicalFilename);

      /** @param {import("estree").Node & { source?: import("estree").Node | null }} node */
      function check(node) {
        const specifier = node.source?.type === "Literal" ? String(node.source.value) : "";
        const to = specifier.startsWith(".")
          ? folderOf(resolve(dirname(context.physicalFilename), specifier))
          : (/^@\/([\w-]+)\//.exec(specifier)?.[1] ?? "");
        if (to === from || !Object.hasOwn(mayImport, to) || mayImport[from]?.includes(to)) return;
        context.report({
          node,
          message: `src/${from} may not import from src/${to}. See MAY_IMPORT in eslint.config.js.`,
        });
      }

      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportNamedDeclaration: check,
        ExportAllDeclaration: check,
        TSImportType: check,
      };
    },
  };
}
