// Breaks: first-problem
// Mistake: `shutDown` treats a problem whose text is empty as no
// problem at all.
import { None, Option } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  const server = closeServer();
  const queue = closeQueue();
  const log = closeLog();
  const problems = [server, queue, log];
  return problems.find((problem) => problem.unwrapOr("")) ?? None();
}
