export function lineNumbers(count: number): string {
  return Array.from({ length: count }, (_, index) => index + 1).join("\n");
}
