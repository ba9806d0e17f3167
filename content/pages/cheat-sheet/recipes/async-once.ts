import { None } from "option-defaults";

let attempts = 0;
async function logIn(): Promise<string> {
  if (++attempts === 1) throw new Error("offline");
  return `token-${attempts}`;
}

// #region
const slot = None<Promise<string>>();

function token() {
  return slot.getOrInsertWith(() => {
    const mine = logIn();
    // Forget a failure, but not a newer try.
    const isMine = (p: unknown) => p === mine;
    mine.catch(() => slot.takeIf(isMine));
    return mine;
  });
}
// #endregion

console.log(await token().catch(() => "failed"));
console.log(...(await Promise.all([token(), token()])));
