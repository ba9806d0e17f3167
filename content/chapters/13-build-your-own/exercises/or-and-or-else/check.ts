import { None, Some, type Option } from "option-defaults";
import {
  act,
  check,
  code,
  described,
  every,
  look,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

type Own = ReturnType<typeof Answer.None<unknown>>;

/** One call. The library's Options stand for the reader's, since a story can write those out. */
interface Call {
  method: "or" | "orElse";
  receiver: Option<unknown>;
  fallback: Option<unknown>;
}

const EMPTY = Symbol("empty");

/** One of the reader's Options as one of the library's. Anything else is left as it is. */
function contentsOf(option: Own | undefined): unknown {
  if (typeof option?.unwrapOr !== "function") return option;
  const value = option.unwrapOr(EMPTY);
  return value === EMPTY ? None() : Some(value);
}

function sceneOf(
  { method, ...call }: Call,
  answer: typeof Answer,
  { spy }: Tools,
) {
  const own = (option: Option<unknown>): Own =>
    option.isSome() ? answer.Some(option.unwrap()) : answer.None();
  const [receiver, fallback] = [
    own(call.receiver),
    own(call.fallback),
  ];
  const factory = spy("factory", () => fallback);
  const words =
    method === "or"
      ? code`${call.receiver}.or(${call.fallback})`
      : code`${call.receiver}.orElse(() => ${call.fallback})`;
  const again = "The same call again, on the same Options";
  const receiverWords = `Option that \`${method}\` was called on`;
  const results: Own[] = [];

  function combine(): Own {
    const result =
      method === "or"
        ? receiver.or(fallback)
        : receiver.orElse(factory);
    results.push(result);
    return result;
  }

  function identify(result: Own): unknown {
    if (result === receiver)
      return described(`the very ${receiverWords}`);
    if (result === fallback) return described("the fallback itself");
    if (results.indexOf(result) < results.length - 1)
      return described("the same Option as before");
    return described("a new Option");
  }

  /** Once either Option has changed, a second call is bound to go differently. */
  const isAsItWas = (): boolean =>
    Object.is(
      receiver.unwrapOr(EMPTY),
      call.receiver.unwrapOr(EMPTY),
    ) &&
    Object.is(
      fallback.unwrapOr(EMPTY),
      call.fallback.unwrapOr(EMPTY),
    );

  return {
    calls: [
      step(words, () => contentsOf(combine())),
      step(again, () => contentsOf(combine()), isAsItWas),
    ] as const,
    identities: [
      step(words, () => identify(combine())),
      step(again, () => identify(combine())),
    ] as const,
    originals: [
      look(`The ${receiverWords}, afterwards`, () =>
        contentsOf(receiver),
      ),
      look("The fallback afterwards", () => contentsOf(fallback)),
    ],
    clear: act("`clear()` is called on the result", () =>
      results[0]?.clear(),
    ),
    result: look("The result afterwards", () =>
      contentsOf(results[0]),
    ),
  };
}

type Scene = ReturnType<typeof sceneOf>;

function forEach(
  calls: Call[],
  steps: (scene: Scene) => readonly Step[],
): Case<typeof Answer>[] {
  return calls.map((call) => (answer, tools) => [
    ...steps(sceneOf(call, answer, tools)),
  ]);
}

function callsOn(
  receivers: Option<unknown>[],
  fallbacks: Option<unknown>[],
): Call[] {
  return every(
    {
      method: ["or", "orElse"],
      receiver: receivers,
      fallback: fallbacks,
    },
    (call) => call,
  );
}

const FALSY = [0, "", false, null, undefined].map((value) =>
  Some<unknown>(value),
);
const ORDINARY = callsOn(
  [Some("kiwi"), None()],
  [Some("lime"), None()],
);
const WITH_FALSY = [
  ...callsOn(FALSY, [Some("lime"), None()]),
  ...callsOn([None(), Some("kiwi"), Some(0), Some(undefined)], FALSY),
];
const ALL = [...ORDINARY, ...WITH_FALSY];

export default check<typeof Answer>({
  exports: ["Some", "None"],
  rules: {
    value: {
      judges: ["result"],
      alsoIn: ["any-value"],
      cases: forEach(ORDINARY, ({ calls }) => calls),
    },
    "any-value": {
      judges: ["result"],
      cases: forEach(WITH_FALSY, ({ calls }) => calls),
    },
    unchanged: {
      judges: ["state"],
      cases: forEach(ALL, ({ calls, originals }) => [
        calls[0],
        ...originals,
      ]),
    },
    lazy: {
      judges: ["calls"],
      cases: forEach(
        ALL.filter(({ method }) => method === "orElse"),
        ({ calls }) => calls,
      ),
    },
    "new-option": {
      judges: ["result", "state"],
      cases: [
        ...forEach(ALL, (it) => [
          it.identities[0],
          it.clear,
          it.result,
          ...it.originals,
        ]),
        ...forEach(ORDINARY, ({ identities }) => identities),
      ],
    },
  },
});
