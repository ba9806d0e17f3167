// Explained as: fallback-inside
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return `${unread.unwrapOr(0)} unread`;
}
