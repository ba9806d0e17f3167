// Breaks: count
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return unread.mapOr((n) => `${n} unread`, "offline");
}
