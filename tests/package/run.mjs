// Runs the package's tests, or those named, against one installation of the tarball. Build pkg/ first.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { installed } from "./support/installed.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));
const wanted = process.argv.slice(2);
const files = readdirSync(here)
  .filter((file) => file.endsWith(".test.mjs") && (wanted.length === 0 || wanted.some((name) => file.startsWith(name))))
  .map((file) => join(here, file));
if (files.length === 0) throw new Error(`No test file starts with ${wanted.join(" or ")}.`);

const env = { ...process.env, LYNDON_LAB_INSTALLED: installed };
const { status } = spawnSync(process.execPath, ["--test", "--test-reporter=spec", ...files], { env, stdio: "inherit" });
process.exitCode = status ?? 1;
