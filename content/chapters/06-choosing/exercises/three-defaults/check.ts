import { Option } from "option-defaults";
import { call, check, look, type Case } from "option-defaults/check";
import type * as Answer from "./solution.ts";

const IDS = [null, "abc", ""];

function sizing(size: number | null): Case<typeof Answer> {
  return ({ pageSize }, { given }) => {
    const chosen = given("chosen", Option.fromNullable(size));
    return [
      call("pageSize", pageSize, chosen),
      look("`chosen` afterwards", () => chosen),
    ];
  };
}

function asking(
  name: "requestId" | "deviceId",
  id: string | null,
): Case<typeof Answer> {
  const parameter = name === "requestId" ? "given" : "saved";
  const rightAfterwards = Option.fromNullable(
    name === "requestId" ? id : (id ?? "id-1"),
  );
  return (answer, { given, spy }) => {
    let made = 0;
    const newId = spy("newId", () => `id-${++made}`);
    const option = given(parameter, Option.fromNullable(id));
    return [
      call(name, answer[name], option, newId),
      look(`\`${parameter}\` afterwards`, () => option),
      {
        ...call(name, answer[name], option, newId),
        // A wrong id in the Option breaks its own rule, and must not be blamed on the calls.
        when: () => String(option) === String(rightAfterwards),
      },
    ];
  };
}

const requests = IDS.map((id) => asking("requestId", id));
const devices = IDS.map((id) => asking("deviceId", id));

export default check<typeof Answer>({
  exports: ["pageSize", "requestId", "deviceId"],
  rules: {
    "page-size": {
      judges: ["result", "state"],
      cases: [null, 50, 0].map(sizing),
    },
    "request-id": { judges: ["result", "state"], cases: requests },
    "device-id": { judges: ["result", "state"], cases: devices },
    lazy: { judges: ["calls"], cases: [...requests, ...devices] },
  },
});
