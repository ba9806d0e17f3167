import { None } from "option-defaults";
import { ask, logIn, server } from "option-defaults/fakes/auth";

const slot = None<Promise<string>>();

function token(): Promise<string> {
  return slot.getOrInsertWith(() => {
    const mine = logIn();
    mine.catch(() => slot.takeIf((held) => held === mine));
    return mine;
  });
}

server.failures = 1;
await Promise.all([ask("inbox", token), ask("profile", token)]);
await ask("search", token);
