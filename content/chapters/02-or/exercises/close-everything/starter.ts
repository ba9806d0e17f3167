import { None, Option, Some } from "option-defaults";

type Close = () => Option<string>;

export function shutDown(
  closeServer: Close,
  closeQueue: Close,
  closeLog: Close,
): Option<string> {
  const server = closeServer();
  if (server.isSome()) return server;
  const queue = closeQueue();
  if (queue.isSome()) return queue;
  return closeLog();
}

const closer = (name: string) => () => {
  console.log("closing the", name);
  return name === "queue" ? Some("the queue is busy") : None();
};
console.log(
  shutDown(closer("server"), closer("queue"), closer("log")),
);
