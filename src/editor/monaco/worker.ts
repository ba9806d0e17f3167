// The entry of Monaco's TypeScript worker. The stock one sits idle until the page has started
// Monaco and sent it its options. This one has them, and reads its declarations meanwhile.
import {
  create,
  initialize,
  type Context,
} from "monaco-editor/languages/features/typescript/ts.worker";
import { COMPILER_OPTIONS, IMPORTABLE_FILES, LIBRARY_FILE } from "./project.ts";

let page: Context | undefined;

const extraLibs = Object.fromEntries(
  IMPORTABLE_FILES.map(({ filePath, content }) => [filePath, { content, version: 1 }]),
);
const service = create(
  { getMirrorModels: () => page?.getMirrorModels() ?? [] },
  { compilerOptions: COMPILER_OPTIONS, extraLibs },
);

onmessage = (): void =>
  initialize((context) => {
    page = context;
    return service;
  });

postMessage("started");
void service.getSemanticDiagnostics(LIBRARY_FILE);
