import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { minify } from "vite";
import { BROWSER_TARGETS } from "./browsers.ts";
import { patched } from "./patches.ts";

const FOLDER = "node_modules/typescript/lib";
export const TYPESCRIPT_FILE = `${FOLDER}/typescript.js`;

/** What the full compiler and Monaco's worker use. */
const EXPORTS = [
  "createLanguageService",
  "flattenDiagnosticMessageText",
  "ModuleDetectionKind",
  "ModuleKind",
  "NewLineKind",
  "ScriptKind",
  "ScriptTarget",
  "transpileModule",
];

/** What Monaco asks of the language service, given the features in `monaco/language.ts`. */
const SERVICES =
  /^get(?:Syntactic|Semantic)Diagnostics|^getCompletion(?:sAt|EntryDetails)|^getSignatureHelp|^getQuickInfo/;

/** Names the members of TypeScript's namespaces directly, since a namespace keeps all of them. */
function withoutNamespaces(source: string): string {
  const members = new Map<string, string>();
  const declared = source.replace(
    /^var (\w+) = \{\};\n__export\(\1, \{([^}]*)\}\);$/gm,
    (_, namespace: string, list: string) =>
      `var ${namespace} = {${list.replace(/(\w+): \(\) => (\w+)/g, (_, key, name: string) => {
        members.set(`${namespace}.${key}`, name);
        return `get ${key}() { return ${name}; }`;
      })}};`,
  );
  const resolve = (text: string): string =>
    text.replace(/\bts_\w+_exports\.\w+/g, (member) => members.get(member) ?? member);
  // Twice, for a namespace inside another.
  return resolve(resolve(declared));
}

/** Makes a variable of each message, without the key by which a translation would be found. */
function asVariables(messages: string): string {
  const message = /^ {2}(\w+): diag\(([^"]*)"\w+",([^]*?)\),?$/gm;
  const variables = [...messages.matchAll(message)].map(
    ([, name, code, text]) => `var Diagnostics_${name} = /* @__PURE__ */ diag(${code}"",${text});`,
  );
  return variables.join("\n");
}

function withChosenServices(object: string): string {
  const chosen = object.split("\n").filter((line) => SERVICES.test(line.trim()));
  return `  const ls = {\n${chosen.join("\n")}\n  };`;
}

/** TypeScript comes as one closure. As a module, a bundler can see what is never reached. */
function asModule(): string {
  return patched(readFileSync(TYPESCRIPT_FILE, "utf8"), {
    file: TYPESCRIPT_FILE,
    replacements: [
      [/^[^]*?\nmodule\.exports = __toCommonJS\(typescript_exports\);/, ""],
      // The rest is tsserver.
      [/\n\/\/ src\/server\/_namespaces\/ts\.ts\n[^]*$/, `\nexport { ${EXPORTS.join()} };`],
      [/^[^]*\n__export\([^]*$/, withoutNamespaces],
      [/^var Diagnostics = \{$[^]*?^\};$/m, asVariables],
      [/\bDiagnostics\.(?=\w)/g, "Diagnostics_"],
      [/mapDefined\(Object\.keys\(Diagnostics\),[^]*?\n\}\)/, "[]"],
      [/^var sys = \(\(\) => \{$[^]*?^\}\)\(\);$/m, "var sys;"],
      [/^ {2}const ls = \{$[^]*?^ {2}\};$/m, withChosenServices],
      [/^register(?:CodeFix|Refactor)\(/gm, "false && $&"],
      // The full compiler lowers to nothing older than ES2024, and leaves imports as they are.
      [/getModuleTransformer\(moduleKind\)\);/, "transformECMAScriptModule);"],
      [/^ {4}transformers\.push\(transform(?:Jsx|ES20\d\d|Generators)\);$/gm, ""],
    ],
  });
}

/** The site's one copy of TypeScript, without the refactorings, code fixes and server. */
export async function bundleTypeScript(): Promise<string> {
  // This pass drops unused functions inside other functions, which esbuild keeps.
  const { code } = await minify("typescript.mjs", asModule(), { module: true, mangle: false });
  const { outputFiles } = await build({
    stdin: { contents: code },
    bundle: true,
    format: "esm",
    target: BROWSER_TARGETS,
    minify: true,
    write: false,
    logLevel: "error",
  });
  return outputFiles[0]?.text ?? "";
}

/** These files of declarations and all that they refer to, by name. */
export function declarations(names: string[]): Record<string, string> {
  const files: Record<string, string> = {};
  const wanted = new Set(names);
  for (const name of wanted) {
    const text = readFileSync(`${FOLDER}/${name}`, "utf8");
    // Each begins with the same notice, which is in the site's list of licences.
    files[name] = text.replace(/^\/\*![^]*?\*\//, "");
    for (const [, lib] of text.matchAll(/<reference lib="([^"]+)"/g)) wanted.add(`lib.${lib}.d.ts`);
  }
  return files;
}
