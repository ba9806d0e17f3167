import { None, Option, Some } from "option-defaults";

let calls = 0;
function make(): number {
  calls++;
  return 2;
}

const methods: Record<string, (slot: Option<number>) => unknown> = {
  or: (slot) => slot.or(Some(make())),
  orElse: (slot) => slot.orElse(() => Some(make())),
  unwrapOr: (slot) => slot.unwrapOr(make()),
  unwrapOrElse: (slot) => slot.unwrapOrElse(make),
  getOrInsert: (slot) => slot.getOrInsert(make()),
  getOrInsertWith: (slot) => slot.getOrInsertWith(make),
};
const row = (name: string, ran: string, got: string, slot: string) =>
  console.log(name.padEnd(15), ran.padEnd(3), got.padEnd(7), slot);

for (const start of [() => Some(1), () => None<number>()]) {
  row(`ON ${start()}`, "RAN", "GAVE", "SLOT");
  for (const [name, call] of Object.entries(methods)) {
    const slot = start();
    const before = calls;
    const got = call(slot);
    row(name, calls > before ? "yes" : "no", `${got}`, `${slot}`);
  }
  console.log();
}
