import { None } from "option-defaults";

const queue = None<string[]>();

function flush() {
  console.log("sending", queue.take().unwrapOr([]).join(", "));
}

const pending = queue.getOrInsert([]);
pending.push("order 1");
flush();

pending.push("order 2"); // This list has left the queue.
console.log("waiting", queue);
