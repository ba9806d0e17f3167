// Breaks: close-all
// Mistake: `shutDown` closes everything once, and then calls the
// first function that had a problem a second time.
import { None, Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  const failed = [closeServer, closeQueue, closeLog].filter((close) =>
    close().isSome(),
  );
  return failed.length ? failed[0]() : None();
}
