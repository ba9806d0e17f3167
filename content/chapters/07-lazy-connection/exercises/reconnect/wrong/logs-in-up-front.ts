// Breaks: reuse
// Mistake: A client logs in as soon as it is made, before any request
// needs a connection.
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();
  slot.insert(logIn());

  function request(path: string): string {
    const connection = slot.getOrInsertWith(logIn);
    try {
      return connection.get(path);
    } catch {
      slot.take();
      return slot.getOrInsertWith(logIn).get(path);
    }
  }

  return { request };
}
