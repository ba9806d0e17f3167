// Breaks: offline
// Mistake: `badge` treats an empty Option as a count of 0, so it
// never says that the app is offline.
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return `${unread.unwrapOr(0)} unread`;
}
