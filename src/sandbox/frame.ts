import { relay, runtime } from "virtual:sandbox-scripts";
import type { Program } from "../protocol/program.ts";
import { openFrame } from "./frame-element.ts";
import type { FromFrame, ToFrame } from "./frame-relay.ts";
import type { Realm } from "./supervise.ts";

/** A frame that takes longer than this to confirm a stop has died. */
const REPLY_MS = 2_000;

/** The page's side of the one sandboxed frame, which has no origin and so no reach to ours. */
class SandboxFrame {
  readonly #element: HTMLIFrameElement;
  readonly #port: MessagePort;
  readonly #listeners = new Map<number, (reply: FromFrame) => void>();
  #nextId = 0;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }: MessageEvent<FromFrame | null>): void => {
      if (data) this.#listeners.get(data.id)?.(data);
    };
    this.#send({ type: "runtime", source: runtime });

    const { element, loaded } = openFrame();
    this.#element = element;
    void loaded.then(() => element.contentWindow?.postMessage(relay, "*", [port2]));
  }

  get isAttached(): boolean {
    return this.#element.isConnected;
  }

  #send(message: ToFrame): void {
    this.#port.postMessage(message);
  }

  start(program: Program, onMessage: (message: unknown) => void): Realm {
    const id = this.#nextId++;
    this.#listeners.set(id, (reply) => "message" in reply && onMessage(reply.message));
    this.#send({ type: "start", id, program });
    return { stop: () => this.#stop(id) };
  }

  #stop(id: number): Promise<boolean> {
    return new Promise((resolve) => {
      const settle = (alive: boolean): void => {
        clearTimeout(deadline);
        this.#listeners.delete(id);
        if (!alive) this.#element.remove();
        resolve(alive);
      };
      // A second, short wait lets a reply through that was only queued behind a busy page.
      let deadline = setTimeout(() => (deadline = setTimeout(settle, 200, false)), REPLY_MS);
      this.#listeners.set(id, (reply) => "stopped" in reply && settle(true));
      this.#send({ type: "stop", id });
    });
  }
}

let current: SandboxFrame | undefined;

/** The frame, built anew if the last one died. */
export function sandboxFrame(): SandboxFrame {
  if (!current?.isAttached) current = new SandboxFrame();
  return current;
}
