// Builds the page, serves it on loopback, and builds it again when a file changes. Arguments go to Trunk.
import { spawn } from "node:child_process";
import { wasmEnvironment } from "./toolchain/index.mjs";
import { root, say } from "./toolchain/shell.mjs";

const env = wasmEnvironment({ trunk: true });
say("Building the page. Trunk prints its address when it is ready.");
// Its own folder keeps the live-reload script out of dist/.
const options = ["--release", "--offline", "--skip-version-check", "--dist", "target/serve"];
const trunk = spawn("trunk", ["serve", ...options, ...process.argv.slice(2)], { cwd: root, env, stdio: "inherit" });
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) process.on(signal, () => trunk.kill(signal));
trunk.on("exit", (code) => process.exit(code ?? 0));
