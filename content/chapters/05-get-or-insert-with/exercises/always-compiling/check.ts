import { check, every, spy } from "option-defaults/check";

const compile = spy(
  "compile()",
  "return (name: string) => `Hello, ${name}`;",
);
const setup = [compile, "const greet = makeGreeter(compile);"];

export default check({
  exports: ["makeGreeter"],
  requirements: {
    "With one greeter": [
      {
        setup,
        operations: ['greet("Ada")', 'greet("Ben")', 'greet("")'],
        upTo: 3,
      },
    ],
    "With two greeters": every(
      {
        second: ["compile", "() => (name) => `Hi, ${name}`"],
        early: [true, false],
      },
      ({ second, early }) => ({
        setup: [
          ...setup,
          ...(early ? [] : ['greet("Ada")']),
          `const other = makeGreeter(${second});`,
        ],
        operations: ['greet("Ada")', 'other("Ben")'],
        upTo: 3,
      }),
    ),
  },
  notes: {
    "too-soon": {
      line: /makeGreeter/,
      extra: /^compile/,
      say: "The template was compiled before any greeting needed it. Leave that to the first greeting.",
    },
    "same-greeting": {
      actual: /Hello, Ada/,
      expected: /Hello, Ben/,
      say: "Ben got Ada's greeting. Keep the template, and fill it in afresh for each name.",
    },
    "compiles-again": {
      extra: /^compile/,
      say: "This greeter had compiled its template already. It has to keep it from one greeting to the next.",
    },
    "never-compiles": {
      missing: /^compile/,
      say: "A greeter must call its own `compile` at its first greeting.",
    },
  },
});
