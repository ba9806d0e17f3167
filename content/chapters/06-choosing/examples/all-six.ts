import { None, Option, Some } from "option-defaults";

let calls = 0;
function make(): number {
  calls++;
  return 2;
}

const methods: Record<string, (opt: Option<number>) => unknown> = {
  or: (opt) => opt.or(Some(make())),
  orElse: (opt) => opt.orElse(() => Some(make())),
  unwrapOr: (opt) => opt.unwrapOr(make()),
  unwrapOrElse: (opt) => opt.unwrapOrElse(make),
  getOrInsert: (opt) => opt.getOrInsert(make()),
  getOrInsertWith: (opt) => opt.getOrInsertWith(make),
};
const row = (name: string, ran: string, got: string, end: string) =>
  console.log(name.padEnd(16), ran.padEnd(4), got.padEnd(8), end);

for (const start of [() => Some(1), () => None<number>()]) {
  row(`ON ${start()}`, "RAN", "RESULT", "AFTER");
  for (const [name, call] of Object.entries(methods)) {
    const opt = start();
    const before = calls;
    const got = call(opt);
    row(name, calls > before ? "yes" : "no", `${got}`, `${opt}`);
  }
  console.log();
}
