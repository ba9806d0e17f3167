// Compiles what the package exports, and its command, to lib/.
import { rmSync } from "node:fs";
import { exitWith, succeeds } from "./command.ts";

// tsc would leave the output of a deleted source file in the package.
rmSync("lib", { recursive: true, force: true });
if (!succeeds("tsc --project tsconfig.lib.json")) exitWith("The library could not be compiled.");
