// Breaks: share-login
// Mistake: Refusals share a new login only while that login is in
// flight. A refusal of the old token that arrives later starts yet
// another login.
import { None } from "option-defaults";

export function makeClient(
  logIn: () => Promise<string>,
  send: (path: string, token: string) => Promise<string>,
) {
  const slot = None<Promise<string>>();
  let isRenewing = false;
  const token = () => slot.getOrInsertWith(logIn);

  return async function request(path: string): Promise<string> {
    const reply = await send(path, await token());
    if (reply !== "refused") return reply;
    if (!isRenewing) {
      isRenewing = true;
      slot.insert(logIn().finally(() => (isRenewing = false)));
    }
    return send(path, await token());
  };
}
