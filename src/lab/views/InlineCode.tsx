import type { JSX } from "preact";
import { withOwnBackticks } from "../../protocol/marked-code.ts";

/** Plain text in which backticks mark code. A backtick with no partner stays a backtick. */
export function InlineCode({ text }: { text: string }): JSX.Element {
  const pieces = text.split(/(?<!`)`([^`\n]+)`(?!`)/);
  return (
    <>
      {pieces.map((piece, index) =>
        index % 2 ? <code>{withOwnBackticks(piece)}</code> : piece || null,
      )}
    </>
  );
}
