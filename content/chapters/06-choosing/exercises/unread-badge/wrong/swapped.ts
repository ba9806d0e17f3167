// Feedback: The fallback comes first
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return unread.mapOr((count) => `${count} unread`, "offline");
}
