// Installs whatever a build needs, and describes the environment to build in.
import { existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { wasmCompiler } from "./compiler.mjs";
import { cache, output, root, run, say } from "./shell.mjs";

// wasm-bindgen's version must equal the crate's in Cargo.toml. Its own lock file no longer builds.
const WASM_BINDGEN = {
  crate: "wasm-bindgen-cli",
  program: "wasm-bindgen",
  version: "0.2.130",
  flags: [],
  optLevel: "1",
};
// Trunk only runs other programs, so an unoptimised build serves, and compiles much sooner.
const TRUNK = { crate: "trunk", program: "trunk", version: "0.21.14", flags: ["--locked"], optLevel: "0" };

export function installNodePackages() {
  const installed = join(root, "node_modules/.package-lock.json");
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs) return;
  say("Installing the npm packages.");
  run(["npm", "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}

/**
 * The folders to add to PATH so that a Cargo tool is found in this version.
 * @param {{ crate: string, program: string, version: string, flags: string[], optLevel: string }} tool
 */
function cargoTool({ crate, program, version, flags, optLevel }) {
  if (output([program, "--version"]).split(" ")[1] === version) return [];
  const folder = join(cache, `${crate}-${version}`);
  if (!existsSync(join(folder, "bin", program))) {
    say(`Compiling ${crate} ${version} (a few minutes, once).`);
    const profile = {
      CARGO_PROFILE_RELEASE_OPT_LEVEL: optLevel,
      CARGO_PROFILE_RELEASE_LTO: "off",
      CARGO_PROFILE_RELEASE_CODEGEN_UNITS: "16",
    };
    run(["cargo", "install", crate, "--version", version, "--root", folder, ...flags], {
      env: { ...process.env, ...profile },
    });
  }
  return [join(folder, "bin")];
}

/** Panic messages name source files, which would publish the builder's folders. Cargo splits its flags at spaces. */
function hiddenHome() {
  const home = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  return /\s/.test(home) ? [] : [`--remap-path-prefix=${home}=cargo`];
}

/** @param {{ trunk: boolean }} needs @returns {NodeJS.ProcessEnv} */
export function wasmEnvironment({ trunk }) {
  installNodePackages();
  const compiler = wasmCompiler();
  const tools = [...cargoTool(WASM_BINDGEN), ...(trunk ? cargoTool(TRUNK) : [])];
  // Trunk runs offline, so that it downloads no tools of its own. That keeps Cargo from fetching crates too.
  if (trunk) run(["cargo", "fetch", "--locked"]);
  const prefix = "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN";
  return {
    ...process.env,
    PATH: [compiler.bin, ...tools, join(root, "node_modules/.bin"), process.env.PATH].filter(Boolean).join(delimiter),
    // Two compilers that shared a folder would rebuild everything at each switch.
    CARGO_TARGET_DIR: join(root, "target/wasm"),
    [`${prefix}_RUSTFLAGS`]: [...compiler.flags, "-Ctarget-feature=+simd128", ...hiddenHome()].join(" "),
    [`${prefix}_RUNNER`]: "wasm-bindgen-test-runner",
    ...(compiler.linker && { [`${prefix}_LINKER`]: compiler.linker }),
  };
}
