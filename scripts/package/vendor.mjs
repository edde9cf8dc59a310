// Puts each library that pkg/vendor re-exports in that file's place, under its licence and those of what it imports.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { fail, root } from "../toolchain/shell.mjs";

/** @type {Record<string, import("esbuild").BuildOptions>} */
const LIBRARIES = {
  fflate: { platform: "browser" },
  // It is CommonJS, and an ES module has no `require` for Node's own modules.
  "cross-spawn": {
    platform: "node",
    banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
  },
};

export function bundleLibraries() {
  for (const [name, options] of Object.entries(LIBRARIES)) {
    const file = join(root, "pkg/vendor", `${name}.js`);
    const { outputFiles, metafile } = buildSync({
      ...options,
      absWorkingDir: root,
      entryPoints: [file],
      bundle: true,
      format: "esm",
      minify: true,
      metafile: true,
      write: false,
    });
    // Minifiers keep a comment that starts so.
    const comments = licences(metafile).map((licence) => `/*! ${licence}\n*/\n`);
    writeFileSync(file, comments.join("") + outputFiles[0].text);
  }
}

/** The licence of each package that went into a bundle. @param {import("esbuild").Metafile} metafile */
export function licences({ inputs }) {
  return [...new Set(Object.keys(inputs).flatMap((path) => packageFolder(path) ?? []))].map(licence);
}

/** @param {string} path */
const packageFolder = (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];

/** @param {string} folder */
function licence(folder) {
  const read = (/** @type {string} */ file) => readFileSync(join(root, folder, file), "utf8");
  const { name, version } = JSON.parse(read("package.json"));
  const file = readdirSync(join(root, folder)).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${read(file ?? fail(`${name} has no licence file.`)).trim()}`;
}
