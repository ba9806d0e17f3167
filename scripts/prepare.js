// npm runs `prepare` when it makes the package (`npm pack`, or an install from a git URL), but
// also after every install in a working clone, where nobody should wait for a build.
// Plain JavaScript, because an install without dev dependencies has only the system's Node.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";

const { npm_command: command = "", npm_config_local_prefix: project = "." } = process.env;
const isDependency = realpathSync(project) !== realpathSync(".");

if (isDependency || ["pack", "publish"].includes(command)) {
  // Progress goes to stderr, so that `npm pack` still prints the tarball's name and nothing else.
  const build = spawnSync("npm run build:package", { shell: true, stdio: ["ignore", 2, 2] });
  process.exitCode = build.status ?? 1;
}
