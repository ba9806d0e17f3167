/** Made by vite-plugin.ts. */
declare module "virtual:monaco-files" {
  export const script: string;
  export const style: string;
  export const editorWorker: string;
  export const typescriptWorker: string;
}
