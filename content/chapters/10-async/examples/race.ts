import { None } from "option-defaults";
import { ask, logIn, sleep } from "option-defaults/fakes/auth";

const slot = None<string>();

async function token(): Promise<string> {
  if (slot.isNone()) slot.insert(await logIn());
  return slot.unwrap();
}

ask("inbox", token);
await sleep(60); // A login takes 40 ms.
ask("profile", token);
