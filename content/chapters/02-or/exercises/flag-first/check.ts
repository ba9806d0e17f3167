import { check, every, falsy } from "option-defaults/check";

const choosing = (ports: Record<string, string>) => [
  ...Object.entries(ports).map(
    ([name, port]) => `const ${name} = ${port};`,
  ),
  "choosePort(flag, env, file)",
  "[flag, env, file]",
];

const all = every(
  {
    flag: ["None<number>()", "Some(5000)", "Some(0)"],
    env: ["None<number>()", "Some(3000)", "Some(0)"],
    file: ["None<number>()", "Some(8080)", "Some(0)"],
  },
  choosing,
);
const hasZero = (lines: string[]) => lines.join().includes("Some(0)");

export default check({
  exports: ["choosePort"],
  requirements: {
    "With ordinary ports, or none": all.filter(
      (lines) => !hasZero(lines),
    ),
    "With port 0": all.filter(hasZero),
  },
  notes: {
    falsy: falsy(/Some\(0\)/, "port `0`"),
    "changes-an-option": {
      line: /^\[flag/,
      say: "One of the three Options was changed. `or` gives a new Option, and leaves both of its own as they are.",
    },
    "invents-a-port": {
      expected: /^gives None/,
      say: "With no port anywhere, the answer is `None()`.",
    },
    "misses-a-port": {
      actual: /^gives None/,
      say: "One of the three has a port, and it was passed over. All three have to be in the chain.",
    },
    priority: {
      actual: /^gives Some\((5000|3000|8080)\)/,
      say: "That port has a lower priority. The flag comes first, then the environment, then the file.",
    },
  },
});
