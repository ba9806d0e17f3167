// npm runs `prepare` when it makes the package (`npm pack`, or an install from a git URL), but
// also after every install in a working clone, where nobody should wait for a build.
// Plain JavaScript, because so far there may be only the system's Node.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { ensureNode } from "./ensure-node.js";

const { npm_command: command = "", npm_config_local_prefix: project = "." } = process.env;
const isDependency = realpathSync(project) !== realpathSync(".");

// An install without the build tools has no use for a newer Node.
if (existsSync("node_modules/astro")) ensureNode();

if (isDependency || ["pack", "publish"].includes(command)) {
  // Progress goes to stderr, so that `npm pack` still prints the tarball's name and nothing else.
  const build = spawnSync("npm run build:package", { shell: true, stdio: ["ignore", 2, 2] });
  process.exitCode = build.status ?? 1;
}
