// Explained as: wrong-shape
import { Option } from "option-defaults";

export function badge(unread: Option<number>): string {
  return unread.mapOr("offline", () => `${unread} unread`);
}
