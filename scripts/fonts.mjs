// Cuts the page's two fonts down to the characters and weights that it uses. Trunk runs this before each build.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "./toolchain/shell.mjs";

/** @type {(font: Buffer, characters: string, options: object) => Promise<Buffer>} */
const subsetFont = createRequire(import.meta.url)("subset-font");

// Any other character comes from the reader's own fonts.
const CHARACTERS = `${String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index))}“”’–−…·×²′ø`;
const FONTS = { inter: { min: 400, max: 650, default: 400 }, "jetbrains-mono": 400 };

const folder = join(process.env.TRUNK_STAGING_DIR ?? join(root, "dist"), "fonts");
mkdirSync(folder, { recursive: true });
for (const [name, wght] of Object.entries(FONTS)) {
  const source = join(root, "node_modules/@fontsource-variable", name);
  const font = readFileSync(join(source, "files", `${name}-latin-wght-normal.woff2`));
  const options = { targetFormat: "woff2", variationAxes: { wght }, noLayoutClosure: true };
  writeFileSync(join(folder, `${name}.woff2`), await subsetFont(font, CHARACTERS, options));
  copyFileSync(join(source, "LICENSE"), join(folder, `${name}-LICENSE.txt`));
}
