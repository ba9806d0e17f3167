import { Option } from "option-defaults";
import {
  call,
  check,
  every,
  look,
  type Case,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Ports = Record<"flag" | "env" | "file", number | null>;

const NO_PORTS: Ports = { flag: null, env: null, file: null };

const ALL_PORTS = every(
  {
    flag: [null, 5000, 0],
    env: [null, 3000, 0],
    file: [null, 8080, 0],
  },
  (ports): Ports => ports,
);
const hasZero = (ports: Ports): boolean =>
  Object.values(ports).includes(0);
const hasPort = (ports: Ports): boolean =>
  Object.values(ports).some((port) => port !== null);

// Ordinary ports come first, so that port 0 is shown only when it is the trouble.
const AVAILABLE = [
  ...ALL_PORTS.filter((ports) => hasPort(ports) && !hasZero(ports)),
  ...ALL_PORTS.filter(hasZero),
];

function choosing({ flag, env, file }: Ports): Case<typeof Answer> {
  return ({ choosePort }) => [
    call(
      "choosePort",
      choosePort,
      Option.fromNullable(flag),
      Option.fromNullable(env),
      Option.fromNullable(file),
    ),
  ];
}

function lookingAfterwards(ports: Ports): Case<typeof Answer> {
  return ({ choosePort }, { given }) => {
    const flag = given("flag", Option.fromNullable(ports.flag));
    const env = given("env", Option.fromNullable(ports.env));
    const file = given("file", Option.fromNullable(ports.file));
    return [
      call("choosePort", choosePort, flag, env, file),
      look("`flag` afterwards", () => flag),
      look("`env` afterwards", () => env),
      look("`file` afterwards", () => file),
    ];
  };
}

export default check<typeof Answer>({
  exports: ["choosePort"],
  rules: {
    priority: { judges: ["result"], cases: AVAILABLE.map(choosing) },
    "no-port": { judges: ["result"], cases: [choosing(NO_PORTS)] },
    unchanged: {
      judges: ["state"],
      cases: [...AVAILABLE, NO_PORTS].map(lookingAfterwards),
    },
  },
});
