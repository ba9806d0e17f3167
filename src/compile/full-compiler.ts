import ts from "typescript";
import { parseJavaScript, type JavaScript } from "./javascript.ts";
import { SourceError } from "./source-error.ts";

/** Erases types with TypeScript itself. Large: import it only when it is needed. */
export function eraseTypesFully(source: string): JavaScript {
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
