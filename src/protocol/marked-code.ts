// In a verdict's sentences, backticks mark code. The reader's code may have backticks of its own.

/** Stands in for those. Unicode keeps it for a program's private use, so no text should hold it. */
const OWN_BACKTICK = "\uFDD0";

export function markAsCode(code: string): string {
  return `\`${code.replaceAll("`", OWN_BACKTICK)}\``;
}

/** For text that is about to be shown, once its marks have been read. */
export function withOwnBackticks(text: string): string {
  return text.replaceAll(OWN_BACKTICK, "`");
}
