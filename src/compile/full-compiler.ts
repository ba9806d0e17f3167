import type typescript from "typescript";
import { parseJavaScript, type JavaScript } from "./javascript.ts";
import { SourceError } from "./source-error.ts";

/** In a browser, only what `build/typescript-bundle.ts` exports. */
export type TypeScript = typeof typescript;

/** Erases types with TypeScript itself, which is large: the caller loads it only on need. */
export function eraseTypesFully(ts: TypeScript, source: string): JavaScript {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    reportDiagnostics: true,
    compilerOptions: {
      // The newest target that still lowers decorators, `accessor` and `using`.
      target: ts.ScriptTarget.ES2024,
      module: ts.ModuleKind.Preserve,
      moduleDetection: ts.ModuleDetectionKind.Force,
      newLine: ts.NewLineKind.LineFeed,
      sourceMap: true,
    },
  });
  const [fault] = diagnostics ?? [];
  if (fault) {
    throw new SourceError(
      ts.flattenDiagnosticMessageText(fault.messageText, " "),
      fault.start ?? 0,
    );
  }
  const { mappings } = JSON.parse(sourceMapText ?? "") as { mappings: string };
  return parseJavaScript(source, outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), mappings);
}
