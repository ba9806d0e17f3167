// Breaks: count
// Mistake: `badge` makes the right label, but returns it inside an
// Option instead of as a plain string.
import { Option, Some } from "option-defaults";

export function badge(unread: Option<number>): string {
  return unread.map((count) => `${count} unread`).or(Some("offline"));
}
