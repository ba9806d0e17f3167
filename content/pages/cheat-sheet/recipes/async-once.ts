import { None } from "option-defaults";

let attempts = 0;
async function logIn(): Promise<string> {
  if (++attempts === 1) throw new Error("offline");
  return `token-${attempts}`;
}

// #region
const cache = None<Promise<string>>();

function token() {
  return cache.getOrInsertWith(() => {
    const mine = logIn();
    // On failure, empty the cache, unless
    // it already holds a newer login.
    const isMine = (p: unknown) => p === mine;
    mine.catch(() => cache.takeIf(isMine));
    return mine;
  });
}
// #endregion

console.log(await token().catch(() => "failed"));
console.log(...(await Promise.all([token(), token()])));
