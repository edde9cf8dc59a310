// Installs whatever a build needs, and describes the environment to build in.
import { homedir } from "node:os";
import { join } from "node:path";
import { wasmCompiler, wasmTargetFolder } from "./compiler.mjs";
import { installNodePackages } from "./node.mjs";
import { nodePrograms, run, withPath } from "./shell.mjs";
import { TRUNK, WASM_BINDGEN, WASM_SPLIT, toolFolders } from "./tools.mjs";

// A generic function's name then tells whose types it works on, which is what scripts/split.mjs goes by.
const FULL_NAMES = "-Csymbol-mangling-version=v0";

/** Panic messages name source files, which would publish the builder's folders. Cargo splits its flags at spaces. */
function hiddenHome() {
  const home = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  return /\s/.test(home) ? [] : [`--remap-path-prefix=${home}=cargo`];
}

/** @param {{ trunk: boolean, split?: boolean }} needs @returns {NodeJS.ProcessEnv} */
export function wasmEnvironment({ trunk, split }) {
  // Any value but the empty one asks for no colour, but Trunk stops at all except "true" and "false".
  if (process.env.NO_COLOR) process.env.NO_COLOR = "true";
  else delete process.env.NO_COLOR;

  installNodePackages();
  const compiler = wasmCompiler();
  const tools = [WASM_BINDGEN, ...(trunk ? [TRUNK] : []), ...(split ? [WASM_SPLIT] : [])].flatMap(toolFolders);
  // Trunk runs offline, so that it downloads no tools of its own. That keeps Cargo from fetching crates too.
  if (trunk) run(["cargo", "fetch", "--locked"]);
  const prefix = "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN";
  return {
    ...withPath([...(compiler.bin ? [compiler.bin] : []), ...tools, nodePrograms]),
    CARGO_TARGET_DIR: wasmTargetFolder,
    [`${prefix}_RUSTFLAGS`]: [...compiler.flags, "-Ctarget-feature=+simd128", FULL_NAMES, ...hiddenHome()].join(" "),
    [`${prefix}_RUNNER`]: "wasm-bindgen-test-runner",
    ...(compiler.linker && { [`${prefix}_LINKER`]: compiler.linker }),
  };
}
