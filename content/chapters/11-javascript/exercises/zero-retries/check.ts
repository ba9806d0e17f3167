import {
  act,
  call,
  check,
  code,
  type Case,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Options = Parameters<typeof Answer.withDefaults>[0];

function filling(options: Options): Case<typeof Answer> {
  return ({ withDefaults }) => [
    call("withDefaults", withDefaults, { ...options }),
  ];
}

/** One caller's choices must not become the next caller's defaults. */
const afterAnotherCaller: Case<typeof Answer> = ({
  withDefaults,
}) => {
  const choices = { name: "backup", retries: 5, verbose: false };
  return [
    act(code`withDefaults(${choices})`, () => withDefaults(choices)),
    call("withDefaults", withDefaults, {}),
  ];
};

export default check<typeof Answer>({
  exports: ["withDefaults"],
  rules: {
    defaults: {
      judges: ["result"],
      cases: [
        filling({}),
        ...[null, undefined].flatMap((missing) => [
          filling({ name: missing }),
          filling({ retries: missing }),
          filling({ verbose: missing }),
        ]),
        afterAnotherCaller,
      ],
    },
    "empty-name": {
      judges: ["result"],
      cases: [filling({ name: "" })],
    },
    choices: {
      judges: ["result"],
      cases: [
        filling({ name: "backup" }),
        filling({ retries: 5 }),
        filling({ verbose: true }),
        filling({ retries: 0 }),
        filling({ verbose: false }),
        filling({ name: "backup", retries: 0, verbose: false }),
        filling({ name: " " }),
        filling({ name: " Nightly Backup " }),
        filling({ retries: 1000 }),
        filling({ retries: -1 }),
      ],
    },
  },
});
