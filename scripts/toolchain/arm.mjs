// A compiler and an emulator for 64-bit ARM, so that its vector code is tested on an x86-64 machine.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { hasTarget } from "./compiler.mjs";
import { cache, fail, installSystemPackages, onPath, say, succeeds, withPath } from "./shell.mjs";
import { createCondaEnvironment } from "./tools.mjs";

export const ARM = "aarch64-unknown-linux-gnu";
const [LINKER, EMULATOR] = ["aarch64-linux-gnu-gcc", "qemu-aarch64"];
// Left to itself, conda may pair a new compiler with an old standard library.
const CONDA_RUST = "1.94.0";

/** The environment in which `cargo test --target` runs its tests emulated. Only on x86-64 Linux. */
export function armEnvironment() {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  if (!onPath(LINKER) || !onPath(EMULATOR)) {
    const packages = ["qemu-user", "gcc-aarch64-linux-gnu", "libc6-dev-arm64-cross"];
    installSystemPackages("The tests run the ARM code in an emulator.", packages);
  }
  const prefix = "CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU";
  return {
    ...withPath(compilerFolders()),
    // Two compilers that shared a folder would rebuild everything at each switch.
    CARGO_TARGET_DIR: "target/arm",
    [`${prefix}_LINKER`]: LINKER,
    [`${prefix}_RUNNER`]: `${EMULATOR} -L /usr/aarch64-linux-gnu`,
  };
}

/** None if rustup's compiler has the target or can get it, and else that of conda-forge's. */
function compilerFolders() {
  if (hasTarget(ARM)) return [];
  const folder = join(cache, `rust-for-arm-${CONDA_RUST}`);
  const isInstalled = () => existsSync(join(folder, "lib/rustlib", ARM));
  if (!isInstalled()) {
    say(`Adding Rust's ${ARM} target.`);
    if (onPath("rustup") && succeeds(["rustup", "target", "add", ARM], { timeout: 300_000 })) return [];
    createCondaEnvironment(folder, [`rust=${CONDA_RUST}`, `rust-std-${ARM}=${CONDA_RUST}`]);
  }
  if (!isInstalled()) fail(`Rust lacks its ${ARM} target. Run \`rustup target add ${ARM}\`, then try again.`);
  return [join(folder, "bin")];
}
