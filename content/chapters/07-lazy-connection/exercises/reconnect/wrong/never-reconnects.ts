// Breaks: reconnect
// Mistake: The client keeps its first connection for ever, so once
// that is dropped, every request fails.
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  function request(path: string): string {
    return slot.getOrInsertWith(logIn).get(path);
  }

  return { request };
}
