// Breaks: reconnect
// Mistake: A request is repeated only if its connection was left by
// an earlier request. If the request has just logged in, it gets no
// second try.
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  function request(path: string): string {
    const wasEmpty = slot.isNone();
    const connection = slot.getOrInsertWith(logIn);
    try {
      return connection.get(path);
    } catch (error) {
      if (wasEmpty) throw error;
      slot.take();
      return slot.getOrInsertWith(logIn).get(path);
    }
  }

  return { request };
}
