import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return unread.map((count) => `${count} unread`).unwrapOr("offline");
}
