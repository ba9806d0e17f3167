import { None, Option, Some } from "option-defaults";

export function badge(unread: Option<number>): string {
  return "to do";
}

console.log(badge(Some(3)));
console.log(badge(Some(0)));
console.log(badge(None()));
