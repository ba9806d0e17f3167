import { None, Option, Some } from "option-defaults";

export function badge(unread: Option<number>): string {
  return "";
}

console.log(badge(Some(3)));
console.log(badge(Some(0)));
console.log(badge(None()));
