import {
  check,
  code,
  every,
  lists,
  step,
} from "option-defaults/check";
import type { Case, Step, Tools } from "option-defaults/check";
import type * as Answer from "./solution.ts";

const OFFLINE = "the drive is offline";

interface Drive {
  isEmpty?: boolean;
  /** How many reads throw before one succeeds. */
  failures?: number;
}

function attach(
  { Attachment }: typeof Answer,
  { spy, make }: Tools,
  { isEmpty = false, failures = 0 }: Drive = {},
) {
  let reads = 0;
  const read = spy("read", (path: string) => {
    if (++reads <= failures) throw new Error(OFFLINE);
    return isEmpty ? "" : `text of ${path}`;
  });
  const file = make(
    '`file` is made by `new Attachment("a.txt", read)`',
    () => new Attachment("a.txt", read),
  );
  return { read, file };
}

const opening = (file: Answer.Attachment): Step =>
  step("`file.text()`", () => file.text());

function oneAttachment(
  times: number,
  drive?: Drive,
): Case<typeof Answer> {
  return (answer, tools) => {
    const { file } = attach(answer, tools, drive);
    return Array.from({ length: times }, () => opening(file));
  };
}

function twoAttachments(
  path: string,
  turns: ("first" | "second")[],
): Case<typeof Answer> {
  return (answer, tools) => {
    const { read, file } = attach(answer, tools);
    const second = tools.make(
      `A second attachment is made by ${code`new Attachment(${path}, read)`}`,
      () => new answer.Attachment(path, read),
    );
    return turns.map((turn) =>
      turn === "first"
        ? opening(file)
        : step("`text()` on the second attachment", () =>
            second.text(),
          ),
    );
  };
}

const reading = [
  oneAttachment(4),
  oneAttachment(4, { isEmpty: true }),
];

export default check<typeof Answer>({
  exports: ["Attachment"],
  describeError: (error) =>
    error instanceof Error && error.message === OFFLINE
      ? "the error from `read`"
      : undefined,
  rules: {
    text: {
      judges: ["result"],
      alsoIn: ["retry", "separate"],
      cases: reading,
    },
    lazy: {
      judges: ["calls"],
      alsoIn: ["separate"],
      cases: [oneAttachment(0)],
    },
    once: {
      judges: ["calls"],
      alsoIn: ["retry", "separate"],
      cases: reading,
    },
    retry: {
      cases: [1, 2, 4].map((failures) =>
        oneAttachment(failures + 3, { failures }),
      ),
    },
    separate: {
      cases: every(
        {
          path: ["b.txt", "a.txt"],
          turns: lists(["first", "second"] as const, 3),
        },
        ({ path, turns }) => twoAttachments(path, turns),
      ),
    },
  },
});
