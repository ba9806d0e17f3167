/**
 * The syntax colours, for Shiki, the plain editor and Monaco alike.
 * Orange and teal are kept for eager and lazy methods, in shades that stay AA over a mark.
 */
export const PALETTE = {
  text: { light: "#2a2520", dark: "#e9e3d8" },
  comment: { light: "#655d52", dark: "#b0a798" },
  keyword: { light: "#862b78", dark: "#e3a6dc" },
  string: { light: "#41600f", dark: "#b9d18a" },
  literal: { light: "#9c1f4b", dark: "#f5a3b8" },
  call: { light: "#3a3f9e", dark: "#b4bbff" },
  type: { light: "#66500a", dark: "#e2cf94" },
  eager: { light: "#a33a05", dark: "#ff9d5c" },
  lazy: { light: "#056175", dark: "#62cde0" },
} as const;

export type Role = keyof typeof PALETTE;
export type Scheme = "light" | "dark";

export const ROLES = Object.keys(PALETTE) as Role[];

const properties = (scheme: Scheme): string =>
  ROLES.map((role) => `--${role}:${PALETTE[role][scheme]}`).join(";");

/** The palette as a style sheet. Paper is always light. */
export const PALETTE_CSS = `.codebox{${properties("light")}}@media screen{[data-theme=dark] .codebox{${properties("dark")}}}`;
