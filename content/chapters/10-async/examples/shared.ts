import { None } from "option-defaults";
import { ask, logIn, sleep } from "option-defaults/fakes/auth";

const slot = None<Promise<string>>();

function token(): Promise<string> {
  return slot.getOrInsertWith(logIn);
}

ask("inbox", token);
await sleep(20);
await ask("profile", token);
await ask("search", token);
