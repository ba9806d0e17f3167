declare module "virtual:sandbox-scripts" {
  export const runtime: string;
  export const relay: string;
}
