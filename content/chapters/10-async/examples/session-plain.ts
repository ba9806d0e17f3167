import * as auth from "option-defaults/fakes/auth";

interface Attempt {
  token: Promise<string>;
  value?: string;
  expires: number;
}

function within<T>(ms: number, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(reject, ms, new Error("timed out"));
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export function makeSession(
  logIn: () => Promise<string>,
  lifetime: number,
  now: () => number = Date.now,
  patience = 10_000,
) {
  let held: Attempt | undefined;

  function start(): Attempt {
    const token = within(patience, logIn()).then((value) => {
      if (held !== mine) throw new Error("signed out");
      mine.expires = now() + lifetime;
      return (mine.value = value);
    });
    const mine: Attempt = { token, expires: Infinity };
    token.catch(() => {
      if (held === mine) held = undefined;
    });
    return mine;
  }

  return {
    token(): Promise<string> {
      if (held && held.expires <= now()) held = undefined;
      return (held ??= start()).token;
    },
    drop(refused: string): void {
      if (held?.value === refused) held = undefined;
    },
    signOut: () => void (held = undefined),
  };
}

const session = makeSession(auth.logIn, 60 * 60_000, auth.now, 100);
auth.server.hangs = 1;
await auth.ask("inbox", session.token);
await auth.ask("profile", session.token);
auth.note("token-2 is refused");
session.drop("token-2");
const search = auth.ask("search", session.token);
await auth.sleep(20);
auth.note("sign out");
session.signOut();
auth.ask("news", session.token);
await search;
auth.ask("help", session.token);
