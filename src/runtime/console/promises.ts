import { inspect } from "node-inspect-extracted";
import { withBuiltIns } from "../../runtime-core/built-ins.ts";
import { define } from "../../runtime-core/patch.ts";
import { lookAtPromise, quietly } from "../../runtime-core/promise-states.ts";
import { formatValue } from "./format.ts";

// A promise is printed as pending, and the line is amended if it turns out to have settled already.

/** As long as the text that most often replaces it, so that lines break where Node's would. */
const tokenFor = (index: number): string => `\uE000${String(index).padStart(7, "0")}\uE001`;
const TOKEN = /\uE000(\d{7})\uE001/g;

/** The promises met so far in the text being printed, each with the depth left for its value. */
let printing: [promise: Promise<unknown>, depth: number][] | undefined;

export function printPromiseStates(): void {
  define(
    Promise.prototype,
    inspect.custom,
    function (this: Promise<unknown>, depth: number | null): string {
      if (depth !== null && depth < 0) return "[Promise]";
      const state = printing
        ? tokenFor(printing.push([this, Math.min(depth ?? 9, 9) - 1]) - 1)
        : "<pending>";
      return `Promise { ${state} }`;
    },
  );
}

/** Gives the text to show now. If it shows a settled promise, `amend` gets a better text soon. */
export function withPromiseStates(print: () => string, amend: (text: string) => void): string {
  const outer = printing;
  const promises: NonNullable<typeof printing> = (printing = []);
  let template: string;
  try {
    template = quietly(print);
  } finally {
    printing = outer;
  }
  if (promises.length === 0) return template;

  const states: string[] = [];
  const fill = (): string =>
    template.replace(TOKEN, (_, index: string) => states[Number(index)] ?? "<pending>");
  promises.forEach(([promise, depth], index) =>
    lookAtPromise(promise, (state, value) => {
      if (state === "pending") return;
      const show = (text: string): void => {
        states[index] = state === "rejected" ? `<rejected> ${text}` : text;
        amend(fill());
      };
      withBuiltIns(() => show(withPromiseStates(() => formatValue(value, { depth }), show)));
    }),
  );
  return fill();
}
