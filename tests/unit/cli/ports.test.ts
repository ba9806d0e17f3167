import { expect, test } from "vitest";
import { avoidReservedPort, explainRefusedPort } from "../../../src/cli/ports.ts";

/** A system that answers each port with an error's code, or with nothing if the port is free. */
const systemWhere = (codeOf) => async (port) => {
  if (codeOf(port)) throw Object.assign(new Error(`port ${port}`), { code: codeOf(port) });
  return port;
};

test("a reserved port gives way to a free one, past any that are reserved or busy", async () => {
  const listen = systemWhere((port) => (port < 4900 ? "EACCES" : port < 5000 && "EADDRINUSE"));
  expect(await avoidReservedPort(4747, listen)).toBe(5047);
  expect(await avoidReservedPort(6000, listen)).toBe(6000);
});

test.each(["EADDRINUSE", "EACCES", "ENOTFOUND"])(
  "%s on every port is reported of the first",
  async (code) => {
    const listen = systemWhere(() => code);
    await expect(avoidReservedPort(4747, listen)).rejects.toThrow("port 4747");
  },
);

test("a busy port does not give way, since the reader's work may be there", async () => {
  const listen = systemWhere((port) => port === 4747 && "EADDRINUSE");
  await expect(avoidReservedPort(4747, listen)).rejects.toMatchObject({ code: "EADDRINUSE" });
});

test("a higher port is advised only where it would help", () => {
  expect(explainRefusedPort(80, "linux")).toContain("above 1023");
  expect(explainRefusedPort(8080, "linux")).not.toContain("1023");
  for (const port of [80, 8080]) {
    expect(explainRefusedPort(port, "win32")).toContain("excludedportrange");
    expect(explainRefusedPort(port, "win32")).not.toContain("1023");
  }
});
