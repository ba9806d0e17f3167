import { Option } from "option-defaults";
import { call, check, every, type Case } from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Problems = Record<"server" | "queue" | "log", string | null>;

function closing({
  server,
  queue,
  log,
}: Problems): Case<typeof Answer> {
  return ({ shutDown }, { spy }) => [
    call(
      "shutDown",
      shutDown,
      spy("closeServer", () => Option.fromNullable(server)),
      spy("closeQueue", () => Option.fromNullable(queue)),
      spy("closeLog", () => Option.fromNullable(log)),
    ),
  ];
}

const cases = [
  ...every(
    {
      server: [null, "server busy"],
      queue: [null, "queue busy"],
      log: [null, "log full"],
    },
    closing,
  ),
  ...every(
    {
      server: [""],
      queue: [null, "queue busy", ""],
      log: [null, "log full"],
    },
    closing,
  ),
  ...every(
    {
      server: [null, "server busy"],
      queue: [""],
      log: [null, "log full"],
    },
    closing,
  ),
  closing({ server: null, queue: null, log: "" }),
];

export default check<typeof Answer>({
  exports: ["shutDown"],
  rules: {
    "first-problem": {
      judges: ["result"],
      cases,
    },
    "close-all": { judges: ["calls"], cases },
  },
});
