import ts from "typescript";

/** What strict TypeScript says of these files. `inMemory` holds those that are not on disk. */
export function typeErrors(files: string[], inMemory: Record<string, string> = {}) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: {
      "option-defaults": [`${process.cwd()}/src/option/index.ts`],
      "option-defaults/check": [`${process.cwd()}/src/checker/index.ts`],
      "option-defaults/fakes/*": [`${process.cwd()}/content/fakes/*.ts`],
    },
    allowImportingTsExtensions: true,
    noEmit: true,
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => inMemory[path] ?? ts.sys.readFile(path);
  const program = ts.createProgram(files, options, host);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}
