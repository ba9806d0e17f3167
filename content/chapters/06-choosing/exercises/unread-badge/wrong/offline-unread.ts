// Breaks: offline
// Mistake: `badge` uses `"offline"` in place of the number, instead
// of in place of the whole label.
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return `${unread.unwrapOr("offline")} unread`;
}
