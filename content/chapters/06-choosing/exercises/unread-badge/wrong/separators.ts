// Breaks: count
// Mistake: `badge` writes a large count with separators, as in
// `1,250`.
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  if (unread.isNone()) {
    return "offline";
  }
  return `${new Intl.NumberFormat("en-US").format(unread.unwrap())} unread`;
}
