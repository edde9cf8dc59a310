// The element's stylesheets as a JavaScript module, so that they need no fetch and no bundler setting.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stylesheet } from "../stylesheets.mjs";
import { root } from "../toolchain/shell.mjs";

export function buildStyles() {
  const bare = stylesheet("element")
    .replace(/\/\*[^]*?\*\//g, "")
    .replace(/\s*\n\s*/g, " ");
  mkdirSync(join(root, "pkg/element"), { recursive: true });
  writeFileSync(join(root, "pkg/element/styles.js"), `export const css = ${JSON.stringify(bare)};\n`);
}
