declare module "virtual:recovery-script" {
  /** `main.ts` with all that it imports, as one script. */
  export const recoveryScript: string;
}
