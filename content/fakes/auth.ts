/** How many of the coming logins will fail, or never answer. */
export const server = { failures: 0, hangs: 0 };

let logins = 0;
let calls = 0;
let time = 0;

export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Answers after 40 ms. Each login has a number. */
export async function logIn(): Promise<string> {
  const id = ++logins;
  const fails = server.failures > 0;
  if (fails) server.failures--;
  const say = lane("login", `login ${id}`);
  say("start", "starts");
  if (server.hangs > 0) {
    server.hangs--;
    await new Promise(() => {});
  }
  await sleep(40);
  say(fails ? "fail" : "end", fails ? "fails" : "succeeds");
  if (fails) throw new Error("offline");
  return `token-${id}`;
}

/** Plays one caller, who asks for a token and reports back. */
export async function ask(
  name: string,
  token: () => Promise<string>,
) {
  const say = lane("caller", name);
  say("start", "asks");
  try {
    say("end", `gets ${await token()}`);
  } catch (error) {
    say("fail", `fails: ${(error as Error)?.message}`);
  }
}

/** Logs a moment, and marks it in the figure. */
export function note(text: string): void {
  lane("note", text)("start", "");
}

/** A clock, in milliseconds, that moves only when it is told to. */
export const now = (): number => time;

export function skipMinutes(minutes: number): void {
  time += minutes * 60_000;
  note(`${minutes} minutes pass`);
}

// Logs a line, and tells the figure too, if there is one.
function lane(role: string, name: string) {
  const id = ++calls;
  const hook = Symbol.for("option-defaults.figure");
  return (type: string, text: string): void => {
    console.log(`${name} ${text}`.trim());
    const event = { id, role, name, type, text };
    Reflect.get(globalThis, hook)?.("lanes", event);
  };
}
