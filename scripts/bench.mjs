// Prints each speed and memory target beside its measured figure, as Markdown. Name sections to run only those.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installNodePackages } from "./toolchain/node.mjs";
import { fail, output, root, run } from "./toolchain/shell.mjs";

const SECTIONS = [
  "arrays",
  "factorization",
  "inducing",
  "probe",
  "growth",
  "louza",
  "ghuman",
  "wasm",
  "page",
  "workbench",
];
const OF_THE_SITE = ["page", "workbench"];
// The lock file pins these, so every machine measures the same 10 MB of source code.
const SOURCE_FILES = ["typescript/lib/typescript.js", "typescript/lib/lib.dom.d.ts"];

const sections = process.argv.length > 2 ? process.argv.slice(2) : SECTIONS;
const unknown = sections.find((section) => !SECTIONS.includes(section));
if (unknown) fail(`There is no section "${unknown}". The sections are ${SECTIONS.join(", ")}.`);

installNodePackages();
const folder = join(root, "target/bench");
const [program, source] = [join(folder, "release/lyndon-bench"), join(folder, "source.txt")];
mkdirSync(folder, { recursive: true });
writeFileSync(source, Buffer.concat(SOURCE_FILES.map((file) => readFileSync(join(root, "node_modules", file)))));
if (sections.some((section) => !OF_THE_SITE.includes(section)))
  run(["cargo", "build", "--release", "--manifest-path", "benches/native/Cargo.toml", "--target-dir", folder]);
if (sections.some((section) => section === "wasm" || OF_THE_SITE.includes(section)))
  run([process.execPath, "scripts/build.mjs"]);
if (sections.includes("wasm")) run([process.execPath, "scripts/package.mjs"]);

console.log(`# ${cpus()[0]?.model}, ${output(["rustc", "--version"])}, Node ${process.version}`);
for (const section of sections) {
  if (section === "wasm") await measurePackage();
  else if (section === "page") await (await import(pathToFileURL(join(root, "benches/page.mjs")).href)).measurePage();
  else if (section === "workbench")
    await (await import(pathToFileURL(join(root, "benches/workbench.mjs")).href)).measureWorkbench();
  else run([program, source, section], { stdio: "inherit" });
}

async function measurePackage() {
  // Neither can be loaded before the installation and the build above.
  const { againstMnemonist, againstNative } = await import("../benches/wasm.mjs");
  const lab = await import(pathToFileURL(join(root, "pkg/index.js")).href);
  /** @param {string[]} command */
  const native = (...command) => execFileSync(program, [source, ...command], { maxBuffer: Infinity });
  againstNative(lab, native);
  againstMnemonist(lab, native);
}
