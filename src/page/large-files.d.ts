/** Made by build/large-files.ts. */
declare module "virtual:large-files" {
  export const monacoScript: string;
  export const monacoStyle: string;
  export const monacoWorker: string;
  export const typescript: string;
}
