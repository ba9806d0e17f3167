/** Rust's spelling to TypeScript's: `or_else` becomes `orElse`. */
export function camelCase(text: string): string {
  return text.replace(/(?<=[a-z])_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}
