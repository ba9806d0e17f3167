import { useState } from "preact/hooks";

/** State that belongs to `owner`, and starts again from `initial` when the owner changes. */
export function useStateFor<Value>(owner: object, initial: Value): [Value, (value: Value) => void] {
  const [state, setState] = useState({ owner, value: initial });
  return [state.owner === owner ? state.value : initial, (value) => setState({ owner, value })];
}
