// Makes up a program. Most drafts make poor questions, and `question.ts` throws those away.
import { isLazy } from "../../protocol/methods.ts";
import { fillsSlot, type Method } from "../../protocol/methods.ts";
import { linksOf } from "./program.ts";
import type { Fallback, Link, Operation } from "./program.ts";
import type { PracticeProgram, Statement, Theme, Value } from "./program.ts";
import type { Random } from "../random.ts";
import { THEMES } from "./themes.ts";

const CHAINING: Method[] = ["or", "orElse", "orElse"];
const UNWRAPPING: Method[] = ["unwrapOr", "unwrapOrElse"];
const ANY: Method[] = [...CHAINING, ...UNWRAPPING, "getOrInsert", "getOrInsert", "getOrInsertWith"];
const PRINT_SLOT: Statement = { kind: "print-slot" };

/** The random pieces of one program. */
class Parts {
  readonly random: Random;
  readonly #theme: Theme;
  readonly #inputs: Value[];
  #taken = 0;
  #hasEarly = false;

  constructor(random: Random, theme: Theme) {
    this.random = random;
    this.#theme = theme;
    this.#inputs = random.shuffle(theme.inputs);
  }

  input(): Value {
    return this.#inputs[this.#taken++ % this.#inputs.length] as Value;
  }

  /** What a slot or a field begins with: nothing, a value, or a falsy value. */
  start(): Value | undefined {
    const value = this.#theme.returns.of(this.input());
    return this.random.pick([undefined, undefined, value, value, this.#theme.falsy ?? value]);
  }

  slot(links: Link[] = []): Statement {
    return { kind: "slot", value: this.start(), links };
  }

  owner(): Statement {
    return { kind: "owner", value: this.random.pick([this.start(), this.#theme.falsy]) };
  }

  operation(operators: Operation["operator"][]): Operation {
    return { kind: "operation", operator: this.random.pick(operators), input: this.input() };
  }

  link(methods: Method[]): Link {
    const method = this.random.pick(methods);
    return { method, fallback: this.#fallback(method) };
  }

  use(link: Link = this.link(ANY)): Statement {
    // Only a call that may fill the slot is worth making for its effect alone.
    const printed = !fillsSlot(link.method) || this.random.below(3) > 0;
    return { kind: "use", links: [link], printed };
  }

  /** Ends by printing the slot: always if the last result was dropped, or else half the time. */
  ending(last: Statement): Statement[] {
    const isSilent = last.kind === "use" && !last.printed;
    return isSilent || this.random.below(2) === 0 ? [last, PRINT_SLOT] : [last];
  }

  #fallback(method: Method): Fallback {
    if (this.random.below(4) > 0) return { kind: "call", input: this.input() };
    if (!isLazy(method)) return { kind: "constant", value: this.#theme.returns.of(this.input()) };
    if (this.#hasEarly) return { kind: "call", input: this.input() };
    this.#hasEarly = true;
    return { kind: "early" };
  }
}

const SHAPES = {
  "one call": (parts) => [parts.slot(), ...parts.ending(parts.use())],
  "a slot used twice": (parts) => [parts.slot(), parts.use(), ...parts.ending(parts.use())],
  "a chain"(parts) {
    const links = [parts.link(CHAINING), parts.link([...CHAINING, ...UNWRAPPING])];
    if (parts.random.below(2) === 0)
      return [parts.slot(), { kind: "use", links, printed: true }, PRINT_SLOT];
    if (parts.random.below(2) === 0) links.unshift(parts.link(CHAINING));
    return [parts.slot(links), PRINT_SLOT];
  },
  // An empty slot leaves most beliefs nothing to change, so `orElse` on one needs a second link.
  "a chain from an empty slot": (parts) => [
    { kind: "slot", value: undefined, links: [] },
    {
      kind: "use",
      links: [parts.link(["orElse"]), parts.link([...CHAINING, ...UNWRAPPING])],
      printed: true,
    },
    parts.random.below(2) === 0 ? PRINT_SLOT : parts.use(parts.link([...CHAINING, ...UNWRAPPING])),
  ],
  "an operator, then a slot": (parts) => [
    parts.owner(),
    parts.operation(["??", "??=", "||"]),
    { kind: "slot-from-owner" },
    ...parts.ending(parts.use()),
  ],
  "an operator as a fallback": (parts) => [
    parts.owner(),
    parts.slot(),
    ...parts.ending(
      parts.use({ method: parts.random.pick(ANY), fallback: parts.operation(["??", "||"]) }),
    ),
  ],
} satisfies Record<string, (parts: Parts) => Statement[]>;

export type Shape = keyof typeof SHAPES;

export const ALL_SHAPES = Object.keys(SHAPES) as Shape[];

export function draftProgram(random: Random, shape: Shape): PracticeProgram {
  const theme = random.pick(THEMES);
  const parts = new Parts(random, theme);
  const statements: Statement[] = SHAPES[shape](parts);
  if (linksOf(statements).some(({ fallback }) => fallback.kind === "early"))
    statements.unshift({ kind: "early", input: parts.input() });
  return { theme, statements };
}
