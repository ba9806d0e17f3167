// Breaks: reuse
// Mistake: Every request logs in, even when the last connection still
// works.
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  function request(path: string): string {
    return slot.insert(logIn()).get(path);
  }

  return { request };
}
