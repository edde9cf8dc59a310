// One WebAssembly module of the npm package, from Cargo to a JavaScript file that carries it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { minifySync } from "vite";
import { TARGET } from "../toolchain/compiler.mjs";
import { root, run, say } from "../toolchain/shell.mjs";

// `--all-features` would yield a module that Chromium refuses.
const WASM_FEATURES = [
  "simd",
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
  "mutable-globals",
];

/**
 * @typedef {object} Module
 * @property {string} name It becomes pkg/wasm/NAME.js, which www/package/wasm/NAME.d.ts describes.
 * @property {string[]} features Cargo features.
 * @property {string} profile A Cargo profile.
 * @property {string} optimize wasm-opt's level, such as `-O3` or `-Oz`.
 */

/** @param {Module} module @param {NodeJS.ProcessEnv} env */
export function buildWasmModule({ name, features, profile, optimize }, env) {
  say(`Building the ${name} module.`);
  const cargo = ["cargo", "rustc", "--lib", "--crate-type", "cdylib", "--target", TARGET];
  run([...cargo, "--profile", profile, "--features", features.join(",")], { env });

  const target = env.CARGO_TARGET_DIR ?? join(root, "target");
  const [compiled, bound] = [join(target, TARGET, profile, "lyndon_lab.wasm"), join(target, "package", name)];
  const lean = ["--no-typescript", "--omit-default-module-path", "--remove-name-section", "--remove-producers-section"];
  run(["wasm-bindgen", compiled, "--target", "no-modules", "--out-dir", bound, "--out-name", name, ...lean], { env });

  const optimized = join(bound, `${name}.wasm`);
  const enabled = WASM_FEATURES.map((feature) => `--enable-${feature}`);
  run(["wasm-opt", optimize, ...enabled, join(bound, `${name}_bg.wasm`), "-o", optimized], { env });

  mkdirSync(join(root, "pkg/wasm"), { recursive: true });
  writeFileSync(
    join(root, "pkg/wasm", `${name}.js`),
    carrier(readFileSync(optimized), readFileSync(join(bound, `${name}.js`), "utf8")),
  );
}

/**
 * Inlined, the module needs no fetch and no bundler setting. It is deflated first, since gzip does a third worse on
 * its base64 than on its bytes. The glue keeps its state in a closure, so each call of `bind` can have an instance.
 * @param {Buffer} wasm @param {string} glue
 */
function carrier(wasm, glue) {
  const deflated = deflateRawSync(wasm, { level: 9 }).toString("base64");
  const bare = glue.replace(/^\s*\/\*\*[^]*?\*\/$/gm, "").replace(/^\s+/gm, "");
  // The glue looks for its own address in `document`, which it does not need and which can throw.
  const bind = `export function bind() {\n${bare.replace(/^let script_src;\nif [^]*?^}\n/m, "let script_src;\n")}\nreturn wasm_bindgen;\n}`;
  return `export const size = ${wasm.length};\nexport const deflated = "${deflated}";\n${minifySync("glue.js", bind, { module: true }).code}\n`;
}
