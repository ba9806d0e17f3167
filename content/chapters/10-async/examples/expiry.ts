import { None } from "option-defaults";
import {
  ask,
  logIn,
  now,
  skipMinutes,
} from "option-defaults/fakes/auth";

const HOUR = 60 * 60_000;
const slot = None<{ token: Promise<string>; expires: number }>();

function start() {
  const mine = { token: logIn(), expires: Infinity };
  mine.token.then(
    () => (mine.expires = now() + HOUR),
    () => slot.takeIf((held) => held === mine),
  );
  return mine;
}

function token(): Promise<string> {
  slot.takeIf(({ expires }) => expires <= now());
  return slot.getOrInsertWith(start).token;
}

await ask("inbox", token);
skipMinutes(60);
await Promise.all([ask("profile", token), ask("search", token)]);
