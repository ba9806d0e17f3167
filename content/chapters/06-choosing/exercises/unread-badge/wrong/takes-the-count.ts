// Breaks: unchanged
// Mistake: `badge` returns the right label, but it empties the
// caller's Option.
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return unread.take().mapOr("offline", (count) => `${count} unread`);
}
