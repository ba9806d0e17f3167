// Monaco ships this module without types.
declare module "monaco-editor/languages/features/typescript/ts.worker" {
  export interface Context {
    getMirrorModels(): unknown[];
  }
  interface Service {
    getSemanticDiagnostics(fileName: string): Promise<unknown>;
  }
  export function create(context: Context, settings: object): Service;
  export function initialize(serviceFor: (context: Context) => Service): void;
}
