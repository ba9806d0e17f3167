// Breaks: reconnect
// Mistake: The dead connection is forgotten, but the request that
// found it dead is not repeated. Only the next request logs in again.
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
    } catch (error) {
      slot.take();
      throw error;
    }
  }

  return { request };
}
