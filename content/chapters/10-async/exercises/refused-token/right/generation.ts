import { None } from "option-defaults";

export function makeClient(
  logIn: () => Promise<string>,
  send: (path: string, token: string) => Promise<string>,
) {
  const slot = None<Promise<string>>();
  let generation = 0;
  const token = () => slot.getOrInsertWith(logIn);

  return async function request(path: string): Promise<string> {
    const mine = generation;
    const reply = await send(path, await token());
    if (reply !== "refused") return reply;
    if (mine === generation) {
      generation++;
      slot.take();
    }
    return send(path, await token());
  };
}
