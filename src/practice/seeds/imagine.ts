import { fillsSlot, givesOption, isLazy } from "../../protocol/methods.ts";
import type { Belief } from "../beliefs.ts";
import type { Fallback, Link, Operation, PracticeProgram, Value } from "./program.ts";

/** An Option, as far as these programs need one. */
interface ImaginedOption {
  value: Value | undefined;
}

function printed(result: ImaginedOption | Value): string {
  if (typeof result !== "object") return String(result);
  return result.value === undefined ? "None" : `Some(${JSON.stringify(result.value)})`;
}

/**
 * The lines that a program would print if one belief were true and all else worked as it does.
 * With no belief it gives the true output, though only a real run decides what a reader is told.
 */
export function imagine({ theme, statements }: PracticeProgram, belief?: Belief): string[] {
  const lines: string[] = [];
  let slot: ImaginedOption | Value = { value: undefined };
  let field: Value | undefined;
  let early: () => Value;

  const isPresent = (value: Value | undefined): value is Value =>
    belief === "falsy-absent" ? Boolean(value) : value !== undefined;

  function call(input: Value): Value {
    lines.push(`${theme.verb} ${input}`);
    return theme.returns.of(input);
  }

  function operate({ operator, input }: Operation): Value {
    if (operator === "||") return field || call(input);
    const value = isPresent(field) ? field : call(input);
    if (operator === "??=") field = value;
    return value;
  }

  function evaluate(fallback: Fallback): Value {
    switch (fallback.kind) {
      case "constant":
        return fallback.value;
      case "call":
        return call(fallback.input);
      case "early":
        return early();
      case "operation":
        return operate(fallback);
    }
  }

  function valueFrom(receiver: ImaginedOption, { method, fallback }: Link): Value {
    const held = receiver.value;
    const replaces =
      (method === "getOrInsert" && belief === "overwrites") ||
      (method === "getOrInsertWith" && belief === "refreshes");
    if (isPresent(held) && !replaces) {
      const evaluates = isLazy(method) ? belief === "factory-runs" : belief !== "skips-argument";
      if (evaluates) evaluate(fallback);
      return held;
    }
    const value = evaluate(fallback);
    if (fillsSlot(method) || (method === "orElse" && belief === "or-else-stores"))
      receiver.value = value;
    return value;
  }

  /** Only a chain's last link gives a plain value, so every receiver is a slot. */
  function follow(start: ImaginedOption | Value, links: Link[]): ImaginedOption | Value {
    return links.reduce((receiver, link) => {
      const value = valueFrom(receiver as ImaginedOption, link);
      return givesOption(link.method) ? { value } : value;
    }, start);
  }

  for (const statement of statements) {
    switch (statement.kind) {
      case "owner":
        field = statement.value;
        break;
      case "early": {
        const made = belief === "arrow-defers" ? undefined : call(statement.input);
        early = () => made ?? call(statement.input);
        break;
      }
      case "slot":
        slot = follow({ value: statement.value }, statement.links);
        break;
      case "slot-from-owner":
        slot = { value: isPresent(field) ? field : undefined };
        break;
      case "use": {
        const result = follow(slot, statement.links);
        if (statement.printed) lines.push(printed(result));
        break;
      }
      case "operation": {
        const value = operate(statement);
        if (statement.operator !== "??=") lines.push(printed(value));
        break;
      }
      case "print-slot":
        lines.push(printed(slot));
    }
  }
  return lines;
}
