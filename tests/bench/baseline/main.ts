// A playground built the usual way: stock Monaco, compiling through its TypeScript worker and
// running the result in the page. It has no sandbox and no trace, which can only flatter it.
import * as monaco from "monaco-editor";
import * as library from "../../../src/option/index.ts";

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(label === "typescript" ? "ts.worker.js" : "editor.worker.js", { type: "module" }),
};

const { typescriptDefaults, ModuleKind, ScriptTarget, getTypeScriptWorker } = monaco.typescript;
typescriptDefaults.setCompilerOptions({
  strict: true,
  module: ModuleKind.CommonJS,
  target: ScriptTarget.ESNext,
});

const root = document.querySelector("[data-editor]");
const output = document.querySelector("[data-output]");
const model = monaco.editor.createModel("", "typescript", monaco.Uri.file("main.ts"));
monaco.editor.create(root, { model });

function log(value) {
  const line = Object.assign(document.createElement("div"), { textContent: String(value) });
  line.dataset.log = "";
  output.append(line);
}

/** Monaco refuses until it has loaded its TypeScript support, and does not say when that is. */
async function compiler() {
  try {
    return await (
      await getTypeScriptWorker()
    )(model.uri);
  } catch (refusal) {
    if (!String(refusal).includes("not registered")) throw refusal;
    await new Promise((resolve) => setTimeout(resolve));
    return compiler();
  }
}

document.querySelector("button").addEventListener("click", async () => {
  const { outputFiles } = await (await compiler()).getEmitOutput(model.uri.toString());
  output.replaceChildren();
  new Function("require", "exports", "console", outputFiles[0].text)(() => library, {}, { log });
});

window.setBaselineCode = (code) => model.setValue(code);
root.dataset.mounted = "";
