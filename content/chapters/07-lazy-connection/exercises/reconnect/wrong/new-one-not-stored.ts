// Breaks: reconnect
// Mistake: The dead connection is forgotten, but the new one is used
// for one request and not kept. So the next request logs in again.
import { None } from "option-defaults";

interface Connection {
  get(path: string): string;
}

export function makeClient(logIn: () => Connection) {
  const slot = None<Connection>();

  function request(path: string): string {
    const connection = slot.getOrInsertWith(logIn);
    try {
      return connection.get(path);
    } catch {
      slot.take();
      return logIn().get(path);
    }
  }

  return { request };
}
