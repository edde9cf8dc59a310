// Builds the npm package into pkg/. The site is taken from dist/, as the last build left it.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wasmEnvironment } from "./toolchain/index.mjs";
import { fail, root, run } from "./toolchain/shell.mjs";

const env = wasmEnvironment({ trunk: false });
// These import npm packages, which may have been installed only just now.
const { transformSync } = await import("esbuild");
const { generateSources } = await import("./package/generate.mjs");
const { bundleLibraries } = await import("./package/vendor.mjs");
const { MODULES, writeCarrier } = await import("./package/wasm.mjs");

const [pkg, dist] = [join(root, "pkg"), join(root, "dist")];

if (!existsSync(join(dist, "index.html")))
  fail("There is no dist/, which the package needs. `npm run build` makes it.");
await generateSources(env);
rmSync(pkg, { recursive: true, force: true });
for (const module of MODULES) await writeCarrier(module, env);

// Comments belong in the declarations, where editors show them, and not in what browsers download.
const tsc = ["tsc", "--project", "www/package"];
run([...tsc, "--removeComments"], { env });
run([...tsc, "--declaration", "--emitDeclarationOnly", "--noCheck"], { env });
// What the functions load must stay small. Top-level names are kept, so stack traces can still be read.
for (const folder of [pkg, join(pkg, "check")]) {
  for (const file of readdirSync(folder)
    .filter((file) => file.endsWith(".js"))
    .map((file) => join(folder, file))) {
    writeFileSync(file, transformSync(readFileSync(file, "utf8"), { minify: true, target: "es2022" }).code);
  }
}
bundleLibraries();
chmodSync(join(pkg, "cli/main.js"), 0o755);

// Python is an optional peer dependency.
const filter = (/** @type {string} */ path) => path !== join(dist, "python");
cpSync(dist, join(pkg, "site"), { recursive: true, filter });
