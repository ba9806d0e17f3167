import { REFUSED_GLOBALS, REMOVED_GLOBALS } from "../protocol/withheld-globals.ts";
import { leaveOut, patched, type Patch } from "./patches.ts";
import { declarations } from "./typescript-bundle.ts";

const MONACO = "monaco-editor/esm/vs";
const WORKER_TYPES = "lib.webworker.d.ts";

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
  const files = declarations(["lib.esnext.d.ts", WORKER_TYPES]);
  const withheld = [...REFUSED_GLOBALS, ...REMOVED_GLOBALS].join("|");
  files[WORKER_TYPES] = patched(files[WORKER_TYPES] ?? "", {
    file: WORKER_TYPES,
    replacements: [
      [UNUSABLE, ""],
      // So that Monaco neither offers nor accepts what the sandbox withholds.
      [new RegExp(`^declare var (${withheld}):`, "gm"), "type $1Constructor ="],
      [new RegExp(`^declare function (?:${withheld})\\(.*;`, "gm"), ";"],
    ],
  });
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
