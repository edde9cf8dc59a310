// The element's stylesheets as a JavaScript module, so that they need no fetch and no bundler setting.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../toolchain/shell.mjs";

const SHEETS = ["tokens", "controls", "stage", "player", "element"];

export function buildStyles() {
  const css = SHEETS.map((name) => readFileSync(join(root, "www/styles", `${name}.css`), "utf8")).join("");
  const bare = css.replace(/\/\*[^]*?\*\//g, "").replace(/\s*\n\s*/g, " ");
  mkdirSync(join(root, "pkg/element"), { recursive: true });
  writeFileSync(join(root, "pkg/element/styles.js"), `export const css = ${JSON.stringify(bare)};\n`);
}
