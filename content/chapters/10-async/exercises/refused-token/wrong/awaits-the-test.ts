// Breaks: share-login
// Mistake: Refusals that arrive one after another share a login, but
// refusals that arrive at the same moment each start their own. That
// is a race condition.
import { None } from "option-defaults";

export function makeClient(
  logIn: () => Promise<string>,
  send: (path: string, token: string) => Promise<string>,
) {
  const slot = None<Promise<string>>();
  const token = () => slot.getOrInsertWith(logIn);

  return async function request(path: string): Promise<string> {
    const used = token();
    const reply = await send(path, await used);
    if (reply !== "refused") return reply;
    if ((await token()) === (await used)) slot.take();
    return send(path, await token());
  };
}
