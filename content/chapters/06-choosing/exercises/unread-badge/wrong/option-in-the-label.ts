// Feedback: The whole Option went into the label
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return unread.mapOr("offline", () => `${unread} unread`);
}
