import { None } from "option-defaults";

async function logIn(): Promise<string> {
  await new Promise((resolve) => setTimeout(resolve, 10));
  return "token";
}

const slot = None<Promise<string>>();

const pending = slot.getOrInsertWith(logIn);
slot.take(); // Sign out.

console.log("caller:", await pending.catch(() => "cancelled"));
console.log("slot:", slot.isSome() ? "full" : "empty");
