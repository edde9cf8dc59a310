// npm runs this before it packs, and when it installs from git. Installing the tarball never does.
import { run } from "./toolchain/shell.mjs";

// npm 10 runs `prepare` for `npm pack` even when told to ignore scripts.
if (process.env.npm_config_ignore_scripts !== "true") {
  run([process.execPath, "scripts/build.mjs"]);
  run([process.execPath, "scripts/package.mjs"]);
}
