import { parseArgs } from "node:util";

/** Fixed, because a browser keeps the reader's saved work by address. */
const DEFAULT_PORT = 4747;

export const HELP = `Usage: option-defaults [options]

Serves the Option Defaults course on this computer.

Options:
  -p, --port <number>  the port to listen on (default ${DEFAULT_PORT}; 0 takes any free one)
      --host <name>    the address to listen on (default localhost;
                       0.0.0.0 lets other devices on your network in)
  -o, --open           open the course in your browser
  -h, --help           show this help
  -v, --version        show the version

Your browser keeps saved work by address, so use the same port each time.`;

export interface Arguments {
  port: number;
  /** False if `port` is the default, which may give way to another. */
  portWasGiven: boolean;
  host: string;
  open: boolean;
  help: boolean;
  version: boolean;
}

/** Throws an error that names the argument at fault. */
export function readArguments(args: string[]): Arguments {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: "string", short: "p" },
      host: { type: "string", default: "localhost" },
      open: { type: "boolean", short: "o", default: false },
      help: { type: "boolean", short: "h", default: false },
      version: { type: "boolean", short: "v", default: false },
    },
  });
  const { port = String(DEFAULT_PORT) } = values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`--port takes a whole number from 0 to 65535, not "${port}".`);
  }
  // Node takes an empty host to mean every network, which nobody should get by accident.
  if (values.host.trim() === "") throw new Error("--host takes a name or an address.");
  return { ...values, port: Number(port), portWasGiven: values.port !== undefined };
}
