// Breaks: count
// Mistake: `badge` treats a count of 0 as no count at all.
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  const count = unread.unwrapOr(0);
  return count ? `${count} unread` : "offline";
}
