import { None } from "option-defaults";

let logins = 0;

async function logIn(): Promise<string> {
  console.log("logging in");
  if (++logins === 1) throw new Error("offline");
  return "token";
}

const slot = None<Promise<string>>();
const token = () => slot.getOrInsertWith(logIn);

console.log(await token().catch(() => "failed"));
console.log(await token().catch(() => "failed"));
