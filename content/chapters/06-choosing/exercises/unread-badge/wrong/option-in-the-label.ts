// Breaks: count
// Mistake: `badge` writes the whole Option into the label, instead of
// the number inside it.
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return unread.mapOr("offline", () => `${unread} unread`);
}
