import { None, Option, Some } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  const server = closeServer();
  const queue = closeQueue();
  const log = closeLog();
  return server.or(queue).or(log);
}

const closer = (name: string) => () => {
  console.log("closing the", name);
  return name === "queue" ? Some("the queue is busy") : None();
};
console.log(
  shutDown(closer("server"), closer("queue"), closer("log")),
);
