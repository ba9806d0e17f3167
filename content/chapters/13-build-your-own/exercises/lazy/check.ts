import {
  act,
  anyOrder,
  check,
  code,
  step,
} from "option-defaults/check";
import type {
  AnyOrder,
  Case,
  Step,
  Tools,
} from "option-defaults/check";
import type * as Answer from "./solution.ts";

const FILE = { host: "shop.test", port: 443 };
const FALSY = [0, "", false, null, undefined];
const FAILURE = "no file";

type File = typeof FILE;

function holding(value: unknown): Case<typeof Answer> {
  return ({ Lazy }, { make, spy }) => {
    const factory = spy("factory", () => value);
    const config = make(
      `\`config\` is made with ${code`new Lazy(() => ${value})`}`,
      () => new Lazy(factory),
    );
    return Array<Step>(3).fill(
      step("`config.get()`", () => config.get()),
    );
  };
}

const twoOfThem: Case<typeof Answer> = ({ Lazy }, { make }) => {
  const config = make(
    "`config` is made with `new Lazy(() => 7)`",
    () => new Lazy(() => 7),
  );
  const second = make(
    "A second is made with `new Lazy(() => 8)`",
    () => new Lazy(() => 8),
  );
  const get = step("`config.get()`", () => config.get());
  return [
    get,
    step("`get()` on the second `Lazy`", () => second.get()),
    get,
  ];
};

/** With a factory that gives something new each time, a second call shows in the value too. */
const counting: Case<typeof Answer> = ({ Lazy }, { make, spy }) => {
  let calls = 0;
  const factory = spy("factory", () => ++calls);
  const config = make(
    "`config` is made with `new Lazy(factory)`",
    () => new Lazy(factory),
  );
  return [
    step("`config.get()`", () => config.get()),
    step("`config.map((value) => value).get()`", () =>
      config.map((value) => value).get(),
    ),
  ];
};

function sceneOf({ Lazy }: typeof Answer, { make, spy }: Tools) {
  let isBroken = false;
  const factory = spy("factory", (): File => {
    if (isBroken) throw new Error(FAILURE);
    return { ...FILE };
  });
  const config = make(
    "`config` is made with `new Lazy(factory)`",
    () => new Lazy(factory),
  );
  const transform = <From, To>(
    written: string,
    body: (value: From) => To,
  ) => spy("transform", body, () => `calls \`${written}\``);
  const toHost = transform(
    "(file) => file.host",
    (file: File) => file.host,
  );
  const toPort = transform(
    "(file) => file.port",
    (file: File) => file.port,
  );
  const toLength = transform(
    "(value) => value.length",
    (value: string) => value.length,
  );

  function deriveHost() {
    const host = make(
      "`host` is made with `config.map((file) => file.host)`",
      () => config.map(toHost),
    );
    return {
      getHost: step("`host.get()`", () => host.get()),
      mapHost: act("`host.map((value) => value.length)`", () =>
        host.map(toLength),
      ),
      getLength: step(
        "`host.map((value) => value.length).get()`",
        () => host.map(toLength).get(),
      ),
    };
  }

  function deriveConstant(value: unknown): Step {
    const constant = spy(
      "transform",
      () => value,
      () => `calls ${code`() => ${value}`}`,
    );
    const derived = make(
      `A \`Lazy\` is derived with ${code`config.map(() => ${value})`}`,
      () => config.map(constant),
    );
    return step("`get()` on the derived `Lazy`", () => derived.get());
  }

  return {
    deriveHost,
    deriveConstant,
    get: step("`config.get()`", () => config.get()),
    mapToPort: act("`config.map((file) => file.port)`", () =>
      config.map(toPort),
    ),
    getPort: step("`config.map((file) => file.port).get()`", () =>
      config.map(toPort).get(),
    ),
    breakOrFix: act(
      () =>
        isBroken
          ? "`factory` works again"
          : "`factory` starts to fail",
      () => (isBroken = !isBroken),
    ),
  };
}

function story(
  steps: (
    scene: ReturnType<typeof sceneOf>,
  ) => Step[] | [...Step[], AnyOrder],
): Case<typeof Answer> {
  return (answer, tools) => steps(sceneOf(answer, tools));
}

function mappingFrom(value: unknown): Case<typeof Answer> {
  return ({ Lazy }) => [
    step(
      code`new Lazy(() => ${value}).map((value) => [value]).get()`,
      () => new Lazy(() => value).map((it) => [it]).get(),
    ),
  ];
}

export default check<typeof Answer>({
  exports: ["Lazy"],
  describeError: (error) =>
    error instanceof Error && error.message === FAILURE
      ? "the error from `factory`"
      : undefined,
  rules: {
    remember: {
      alsoIn: ["try-again"],
      cases: [...[7, ...FALSY].map(holding), twoOfThem],
    },
    "try-again": {
      alsoIn: ["shared"],
      cases: [
        story((it) => [
          it.breakOrFix,
          anyOrder(4, [it.get, it.breakOrFix]),
        ]),
      ],
    },
    map: {
      judges: ["result"],
      alsoIn: ["shared"],
      cases: [
        ...[7, ...FALSY].map(mappingFrom),
        story((it) => [it.getPort, it.get, it.getPort]),
        story((it) => [it.deriveHost().getLength]),
      ],
    },
    "lazy-map": {
      judges: ["calls"],
      cases: [
        story((it) => [it.mapToPort]),
        story((it) => [it.get, it.mapToPort]),
        story((it) => [it.deriveHost().mapHost]),
      ],
    },
    shared: {
      cases: [
        story((it) => {
          const { getHost, getLength, mapHost } = it.deriveHost();
          return [
            anyOrder(3, [
              it.get,
              getHost,
              it.getPort,
              getLength,
              mapHost,
            ]),
          ];
        }),
        story((it) => [
          anyOrder(4, [
            it.get,
            it.deriveHost().getHost,
            it.breakOrFix,
          ]),
        ]),
        ...FALSY.map((value) =>
          story((it) =>
            Array<Step>(2).fill(it.deriveConstant(value)),
          ),
        ),
        counting,
      ],
    },
  },
});
