import { REFUSED_GLOBALS, REMOVED_GLOBALS } from "../protocol/withheld-globals.ts";
import { leaveOut, type Patch } from "./patches.ts";
import { declarations } from "./typescript-bundle.ts";

const MONACO = "monaco-editor/esm/vs";

/** Imported by the parts that labs use, and reached only by options and commands that they lack. */
const UNREACHED = [
  "editor/browser/controller/editContext/native/nativeEditContext",
  "editor/browser/viewParts/gpuMark/gpuMark",
  "editor/browser/viewParts/rulersGpu/rulersGpu",
  "editor/browser/viewParts/viewLinesGpu/viewLinesGpu",
  "editor/browser/widget/diffEditor/diffEditorWidget",
  "editor/browser/widget/multiDiffEditor/multiDiffEditorWidget",
  "editor/common/diff/defaultLinesDiffComputer/defaultLinesDiffComputer",
  "editor/common/diff/externalLinesDiffComputer",
  "editor/common/diff/legacyLinesDiffComputer",
  "editor/contrib/codeAction/browser/codeActionController",
  "editor/contrib/inlayHints/browser/inlayHintsHover",
];

/** How the names begin of what needs a screen, a device, an origin or a network. A lab has none. */
const OUT_OF_REACH =
  "WebGL|WEBGL_|EXT_|OES_|OVR_|KHR_|GPU|CSS|Video|Audio|Encoded|Media|RTC|IDB|FileSystem|Cookie|Cache|ServiceWorker|Push|Notification|WebTransport";

/** A top-level declaration with its comment: one line, or a block that closes in the first column. */
const UNUSABLE = new RegExp(
  String.raw`^(?:/\*\*\n(?: \*.*\n)+)?(?:interface|type|declare var) (?:${OUT_OF_REACH})(?:.*;|.*\{\n(?: .*\n)*\};?)\n`,
  "gm",
);

/** The declarations of ESNext and of a worker, where the reader's code runs. */
function labDeclarations(): Record<string, string> {
  const files = declarations(["lib.esnext.d.ts", "lib.webworker.d.ts"]);
  const withheld = [...REFUSED_GLOBALS, ...REMOVED_GLOBALS].join("|");
  files["lib.webworker.d.ts"] &&= files["lib.webworker.d.ts"]
    .replace(UNUSABLE, "")
    // So that Monaco neither offers nor accepts what the sandbox withholds.
    .replace(new RegExp(`^declare var (${withheld}):`, "gm"), "type $1Constructor =")
    .replace(new RegExp(`^declare function (?:${withheld})\\(.*;`, "gm"), ";")
    .replace(/^ *\*\n *\* \[MDN Reference.*\n|^ *\/\*\* \[MDN Reference.*\*\/\n/gm, "");
  return files;
}

export const MONACO_PATCHES: Patch[] = [
  ...UNREACHED.map((name) => leaveOut(`${MONACO}/${name}.js`)),
  {
    // Opens the right-click menu among the other widgets. Inside the lab, the pane would cover it.
    file: `${MONACO}/editor/contrib/contextmenu/browser/contextmenu.js`,
    replacements: [[/useWindowContainerForShadowRoot: .*,$/gm, ""]],
  },
  {
    // Monaco's TypeScript support imports every feature there is; features.ts chooses instead.
    file: `${MONACO}/internal/common/workers.js`,
    replacements: [[/^import '.*';$/gm, ""]],
  },
  {
    // For an `import()`, the bundler puts all of Monaco in closures, which the page must then compile.
    file: `${MONACO}/languages/features/typescript/register.js`,
    replacements: [
      [/import\('\.\/tsMode\.js'\)/, "Promise.resolve(tsMode)"],
      [/^/, 'import * as tsMode from "./tsMode.js";'],
    ],
  },
  {
    // A hover that previews a definition would bring all of Go to Definition.
    file: `${MONACO}/editor/contrib/hover/browser/hoverActions.js`,
    replacements: [
      [/^import \{ GotoDefinitionAtPositionEditorContribution .*$/m, ""],
      [/GotoDefinitionAtPositionEditorContribution\.get\(editor\)/, "null"],
    ],
  },
  {
    // Monaco's own copy of TypeScript gives way to the site's, which `monaco/load.ts` imports.
    file: `${MONACO}/languages/features/typescript/lib/typescriptServices.js`,
    replacements: [
      [
        /^[^]*\nvar typescript = ts;[^]*$/,
        "export const typescript = TYPESCRIPT, { createLanguageService, ScriptKind } = TYPESCRIPT;",
      ],
    ],
  },
  {
    file: `${MONACO}/languages/features/typescript/lib/lib.js`,
    replacements: [
      [
        /^[^]*\nexport \{ libFileMap \};\s*$/,
        () => `export const libFileMap = ${JSON.stringify(labDeclarations())};`,
      ],
    ],
  },
];
