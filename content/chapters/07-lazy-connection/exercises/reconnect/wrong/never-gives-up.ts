// Breaks: second-failure
// Mistake: A request never gives up. After any error it logs in and
// tries again, however often that takes.
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  function request(path: string): string {
    try {
      return slot.getOrInsertWith(logIn).get(path);
    } catch {
      slot.take();
      return request(path);
    }
  }

  return { request };
}
