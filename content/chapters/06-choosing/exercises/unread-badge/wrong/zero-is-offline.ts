// Explained as: falsy
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  const count = unread.unwrapOr(0);
  return count ? `${count} unread` : "offline";
}
