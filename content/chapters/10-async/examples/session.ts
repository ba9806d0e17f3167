import { None } from "option-defaults";
import * as auth from "option-defaults/fakes/auth";

type Attempt = { token: Promise<string>; expires: number };

export function makeSession(
  logIn: () => Promise<string>,
  lifetime: number,
  now: () => number = Date.now,
) {
  const slot = None<Attempt>();

  function start(): Attempt {
    const isMine = (held: Attempt) => held === mine;
    const token = logIn().then((value) => {
      if (!slot.isSomeAnd(isMine)) throw new Error("signed out");
      mine.expires = now() + lifetime;
      return value;
    });
    const mine: Attempt = { token, expires: Infinity };
    token.catch(() => slot.takeIf(isMine));
    return mine;
  }

  function token(): Promise<string> {
    slot.takeIf(({ expires }) => expires <= now());
    return slot.getOrInsertWith(start).token;
  }

  return { token, signOut: () => void slot.take() };
}

const session = makeSession(auth.logIn, 60 * 60_000, auth.now);
const inbox = auth.ask("inbox", session.token);
await auth.sleep(20);
auth.note("sign out");
session.signOut();
auth.ask("profile", session.token);
await inbox;
auth.ask("search", session.token);
