import { Option } from "option-defaults";

function guest(asker: string): string {
  console.log("guest made for", asker);
  return "guest";
}

function greet(name: string | undefined): void {
  const a = name ?? guest("??");
  const option = Option.fromNullable(name);
  const b = option.unwrapOr(guest("unwrapOr"));
  console.log(a, b);
}

greet("Ada");
