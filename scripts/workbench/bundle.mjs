// The workbench's TypeScript with the package's checker and CodeMirror, as one script for the page and one worker.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { catalogueSource } from "../package/catalogue.mjs";
import { licences } from "../package/vendor.mjs";
import { root } from "../toolchain/shell.mjs";

/** The site's engine has the package's functions, so the package's own module need not be built or loaded. @param {string} site */
async function usingTheSitesEngine(site) {
  const glue = await import(`data:text/javascript;base64,${readFileSync(join(site, "engine.js"), "base64")}`);
  glue.initSync({ module: readFileSync(join(site, "engine_bg.wasm")) });
  /** @type {import("esbuild").Plugin} */
  const plugin = {
    name: "engine",
    setup(bundler) {
      bundler.onResolve({ filter: /\/engine\.js$/ }, () => ({ path: join(root, "www/workbench/engine.ts") }));
      bundler.onResolve({ filter: /generated\/catalogue\.js$/ }, () => ({ path: "catalogue", namespace: "generated" }));
      bundler.onLoad({ filter: /./, namespace: "generated" }, () => ({
        contents: catalogueSource(glue),
        loader: "ts",
      }));
    },
  };
  return plugin;
}

/** @param {string} site */
export async function writeScripts(site) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: { index: "www/workbench/index.ts", worker: "www/workbench/sandbox/worker.ts" },
    outdir: join(site, "workbench"),
    plugins: [await usingTheSitesEngine(site)],
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    metafile: true,
  });
  writeFileSync(join(site, "workbench/LICENSES.txt"), licences(metafile).join("\n\n\n"));
}
