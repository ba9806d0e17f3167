#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Arguments, HELP, readArguments } from "./arguments.ts";
import { avoidReservedPort, explainRefusedPort } from "./ports.ts";
import { type RunningSite, serveSite } from "./server.ts";

// By name, because this file lies at one depth in a clone and at another in the package.
const PACKAGE_JSON = new URL(import.meta.resolve("option-defaults/package.json"));

function fail(message: string): never {
  console.error(`option-defaults: ${message}`);
  process.exit(1);
}

function argumentsOrExit(): Arguments {
  try {
    return readArguments(process.argv.slice(2));
  } catch (error) {
    fail(`${(error as Error).message}\nRun it with --help to see the options.`);
  }
}

function explain(error: NodeJS.ErrnoException, { host, port }: Arguments): string {
  switch (error.code) {
    case "EADDRINUSE":
      return (
        `port ${port} is already in use. If the course is running there, open http://localhost:${port}/.\n` +
        "Otherwise stop the other program, or choose another port with --port.\n" +
        "Saved work belongs to one port: to move it, export and import it on the Progress page."
      );
    case "EACCES":
      return explainRefusedPort(port, process.platform);
    case "EADDRNOTAVAIL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return `"${host}" is not an address of this computer. Check --host.`;
    default:
      return error.message;
  }
}

async function serve(args: Arguments): Promise<void> {
  const directory = fileURLToPath(new URL("dist", PACKAGE_JSON));
  const listen = (port: number): Promise<RunningSite> =>
    serveSite({ directory, host: args.host, port });
  const starting = args.portWasGiven ? listen(args.port) : avoidReservedPort(args.port, listen);
  const { url } = await starting.catch((error: Error) => fail(explain(error, args)));
  const { port } = new URL(url);
  if (!args.portWasGiven && Number(port) !== args.port) {
    console.log(
      `This computer has reserved port ${args.port}, so the course is on ${port}.\n` +
        `Saved work belongs to one port: to come back to this one, add --port ${port}.`,
    );
  }
  console.log(`Option Defaults is at ${url}\nPress Ctrl+C to stop.`);
  if (!args.open) return;
  const { default: open } = await import("open");
  await open(url).catch(() => console.error("No browser could be opened. Use the address above."));
}

function version(): string {
  const manifest = readFileSync(PACKAGE_JSON, "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

const args = argumentsOrExit();
if (args.help) console.log(HELP);
else if (args.version) console.log(version());
else await serve(args);
