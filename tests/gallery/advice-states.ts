// The notes under a run's output: needless work, its fixes, and what a rewrite changed.
import type { Reader } from "./reader.ts";

const HANDLES = `const open = new Set(["a.txt", "b.txt"]);
function close(name: string) {
  open.delete(name);
  return Some(\`\${name} failed\`);
}

let firstError = None<string>();
for (const name of ["a.txt", "b.txt"]) firstError = firstError.or(close(name));
console.log("still open:", open.size);`;

const PRINTER = `function detect(): string {
  throw new Error("no printer found");
}

console.log(Some("laser").unwrapOr(detect()));`;

const SETTINGS = `class Settings {
  values = new Map([["compiler", "gcc"]]);
  get(key: string, fallback: string) {
    return this.values.get(key) ?? fallback;
  }
}
function scan() {
  console.log("scanning the disk");
  return "clang";
}

console.log(new Settings().get("compiler", scan()));`;

const DEEP = `const count = (n: number): number => n && None<number>().unwrapOrElse(() => count(n - 1) + 1);

let deepest = 0;
try {
  for (let n = 1000; ; n += 100) deepest = count(n);
} catch {
  console.log("deepest:", deepest);
}`;

function running(code: string, note: RegExp) {
  return async (reader: Reader) => {
    await reader.runInPlayground(code);
    await reader.waitFor(note);
  };
}

export const ADVICE_STATES = {
  "advice, the rewrite changed more": async (reader: Reader) => {
    await reader.runInPlayground(HANDLES);
    await reader.press("Make it lazy");
    await reader.waitFor(/changed something else/);
  },
  "advice, a needless error": running(PRINTER, /threw this error/),
  "advice, a fix by hand": running(SETTINGS, /pass a callback/),
  "advice, too deep to trace": running(DEEP, /too deeply/),
};
