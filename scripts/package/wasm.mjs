// The WebAssembly modules of the npm package, from Cargo to a JavaScript file that carries each.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deflateAsync } from "@gfx/zopfli";
import { buildSync } from "esbuild";
import { TARGET, wasmTargetFolder } from "../toolchain/compiler.mjs";
import { root, run, say } from "../toolchain/shell.mjs";
import { writeGenerated } from "./generated.mjs";

/**
 * @typedef {object} Module
 * @property {string} name TypeScript imports it as generated/NAME.js.
 * @property {string} feature A Cargo feature.
 * @property {string} profile A Cargo profile.
 * @property {string[]} [flags] For rustc.
 * @property {string[]} [optimize] For wasm-opt. The reader has none: only its typings are used, since the site's
 * engine has the same exports and is in the package anyway.
 */

// An eighth smaller than the release profile, and as fast. `opt-level=s` slows the Lyndon array by a quarter.
const INLINE_SPARINGLY = [
  "-Copt-level=2",
  "-Cllvm-args=-inline-threshold=30",
  "-Cllvm-args=-inlinehint-threshold=150",
  "-Cllvm-args=-unroll-runtime=false",
];

// An engine swaps in optimized code only between calls, so a long loop's body must stay a function of its own.
const KEEP_CALLS = "--one-caller-inline-max-function-size=20";

/** @type {Module[]} */
export const MODULES = [
  { name: "functions", feature: "js", profile: "release", flags: INLINE_SPARINGLY, optimize: ["-O3", KEEP_CALLS] },
  { name: "reader", feature: "reader", profile: "release" },
  { name: "trace", feature: "trace", profile: "small", optimize: ["-Oz"] },
  { name: "element", feature: "element", profile: "small", optimize: ["-Oz"] },
];

// `--all-features` would yield a module that Chromium refuses.
export const ENABLED_FEATURES = [
  "simd",
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
  "mutable-globals",
].map((feature) => `--enable-${feature}`);

/** A file that wasm-bindgen writes for a module. @param {string} name @param {string} ending */
const bindgenFile = (name, ending) => join(wasmTargetFolder, "package", name + ending);

/** @param {Module} module @param {NodeJS.ProcessEnv} env */
export function compileModule({ name, feature, profile, flags = [] }, env) {
  say(`Compiling the ${name} module.`);
  const cargo = ["cargo", "rustc", "--lib", "--crate-type", "cdylib", "--target", TARGET];
  run([...cargo, "--profile", profile, "--features", feature, "--", ...flags], { env });

  const compiled = join(wasmTargetFolder, TARGET, profile, "lyndon_lab.wasm");
  const output = ["--target", "web", "--out-dir", join(wasmTargetFolder, "package"), "--out-name", name];
  const lean = ["--omit-default-module-path", "--remove-producers-section"];
  run(["wasm-bindgen", compiled, ...output, ...lean], { env });
}

/** wasm-bindgen's typings as they are, and those of the file that `writeCarrier` writes. @param {Module} module */
export function generateTypings({ name }) {
  writeGenerated(`${name}-glue.d.ts`, readFileSync(bindgenFile(name, ".d.ts"), "utf8"));
  writeGenerated(
    `${name}.d.ts`,
    `export type * from "./${name}-glue.js";
export type Exports = typeof import("./${name}-glue.js");
export const carrier: import("../runtime.js").Carrier<Exports>;
`,
  );
}

/** The exports of a compiled module, for the build itself to call. @param {string} name */
export async function startModule(name) {
  const glue = await import(pathToFileURL(bindgenFile(name, ".js")).href);
  glue.initSync({ module: readFileSync(bindgenFile(name, "_bg.wasm")) });
  return glue;
}

/**
 * Inlined, the module needs no fetch and no bundler setting. It is deflated first, since gzip does a third worse on
 * its base64 than on its bytes. The glue holds one instance, so it is bundled into a function that can run again.
 * @param {Module} module @param {NodeJS.ProcessEnv} env
 */
export async function writeCarrier({ name, optimize }, env) {
  if (!optimize) {
    const bytes = 'bytes: () => readFileSync(new URL("../site/engine_bg.wasm", import.meta.url)),';
    return writeModule(name, 'import { readFileSync } from "node:fs";\n', bytes, join(root, "dist/engine.js"));
  }
  say(`Optimizing the ${name} module.`);
  const optimized = bindgenFile(name, ".wasm");
  // Similar functions have similar names, and compress best side by side.
  const passes = [...optimize, "--reorder-functions-by-name", "--strip-debug"];
  run(["wasm-opt", ...passes, ...ENABLED_FEATURES, bindgenFile(name, "_bg.wasm"), "-o", optimized], { env });
  const wasm = readFileSync(optimized);
  // Zopfli writes the same format as zlib, about 4% smaller.
  const deflated = Buffer.from(await deflateAsync(wasm, { numiterations: 3 })).toString("base64");
  writeModule(name, "", `size: ${wasm.length},\ndeflated: "${deflated}",`, bindgenFile(name, ".js"));
}

/** @param {string} name @param {string} imports @param {string} fields @param {string} glueFile */
function writeModule(name, imports, fields, glueFile) {
  const [glue] = buildSync({
    entryPoints: [glueFile],
    bundle: true,
    format: "iife",
    globalName: "glue",
    define: { "import.meta.url": "undefined" },
    minify: true,
    write: false,
  }).outputFiles;
  mkdirSync(join(root, "pkg/generated"), { recursive: true });
  const source = `${imports}export const carrier = {\n${fields}\nbind() {\n${glue.text}return { ...glue };\n},\n};\n`;
  writeFileSync(join(root, "pkg/generated", `${name}.js`), source);
}
