// Running other programs, never through a shell.
import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Tools are kept outside the checkout, so that a second clone reuses them. */
export const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "lyndon-lab");

export const isRoot = process.getuid?.() === 0;

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/** @param {string} message */
export function say(message) {
  console.error(`[lyndon-lab] ${message}`);
}

/** @param {string} message @returns {never} */
export function fail(message) {
  say(message);
  process.exit(1);
}

/** Runs a program with its output on stderr. @param {string[]} command @param {Options} [options] */
export function succeeds([program, ...args], options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: ["ignore", 2, 2], ...options }).status === 0;
}

/** Runs a program, and stops the script if it fails. @param {string[]} command @param {Options} [options] */
export function run(command, options = {}) {
  if (!succeeds(command, options)) fail(`This failed: ${command.join(" ")}`);
}

/** What a program prints, or "" if it fails. @param {string[]} command @param {Options} [options] */
export function output([program, ...args], options = {}) {
  const result = spawnSync(program, args, { cwd: root, ...options, encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : "";
}

/** The first of these programs that is on PATH. @param {string[]} names */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

/** @param {string} path */
export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Installs Debian packages; without root, prints the command. @param {string} reason @param {string[]} packages */
export function installSystemPackages(reason, packages) {
  const install = ["apt-get", "install", "-y", "--no-install-recommends", ...packages];
  if (!onPath("apt-get")) fail(`${reason} Install the equivalent of Debian's ${packages.join(", ")}, then try again.`);
  if (!isRoot) fail(`${reason} Run this, then try again:\n  sudo apt-get update && sudo ${install.join(" ")}`);
  say(`${reason} Installing Debian's ${packages.join(", ")}.`);
  run(["apt-get", "update"]);
  run(install, { env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}
