import type { JSX } from "preact";

/** Plain text in which backticks mark code. A backtick with no partner stays a backtick. */
export function InlineCode({ text }: { text: string }): JSX.Element {
  const pieces = text.split(/(?<!`)`([^`\n]+)`(?!`)/);
  return <>{pieces.map((piece, index) => (index % 2 ? <code>{piece}</code> : piece || null))}</>;
}
