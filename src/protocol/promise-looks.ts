// A promise's state is known only a microtask after the trace has looked at it. So a preview holds
// the number of the look, and a later event says what that look found.

const EDGE = "\u001F";
/** The closing edge is missing where a long preview was cut short. */
const LOOK = new RegExp(`${EDGE}(\\d*)(${EDGE})?`, "g");

export function lookToken(look: number): string {
  return `${EDGE}${look}${EDGE}`;
}

/** A preview with each look replaced by the state that it found, or by nothing if the run ended first. */
export function withStates(preview: string, states: ReadonlyMap<number, string>): string {
  return preview.replace(LOOK, (_, look: string, isWhole?: string) => {
    const state = isWhole && states.get(Number(look));
    return state ? ` (${state})` : "";
  });
}
