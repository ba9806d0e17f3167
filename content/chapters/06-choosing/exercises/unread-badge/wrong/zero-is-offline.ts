// Feedback: A count of 0 is a count
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  const count = unread.unwrapOr(0);
  return count ? `${count} unread` : "offline";
}
