// Breaks: retry-once
// Mistake: A request never gives up. It logs in and sends again after
// every refusal, however many there are.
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
    slot.takeIf((held) => held === used);
    return request(path);
  };
}
