// Writes the site's listings and its workbench, and makes its fonts, styles and scripts small.
// Trunk runs this at the end of each build.
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { transform } from "lightningcss";
import { writeListings } from "./listings/index.mjs";
import { splitPage } from "./split.mjs";
import { stylesheet } from "./stylesheets.mjs";
import { root } from "./toolchain/shell.mjs";
import { writeWorkbench } from "./workbench/index.mjs";

/** @type {(font: Buffer, characters: string, options: object) => Promise<Buffer>} */
const subsetFont = createRequire(import.meta.url)("subset-font");

// Any other character comes from the reader's own fonts.
const CHARACTERS = `${String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index))}“”’–−…·×²′ø`;
const FONTS = { inter: { min: 400, max: 650, default: 400 }, "jetbrains-mono": 400 };

const site = process.env.TRUNK_STAGING_DIR ?? join(root, "dist");
const folder = join(site, "fonts");
mkdirSync(folder, { recursive: true });
for (const [name, wght] of Object.entries(FONTS)) {
  const source = join(root, "node_modules/@fontsource-variable", name);
  const font = readFileSync(join(source, "files", `${name}-latin-wght-normal.woff2`));
  const options = {
    targetFormat: "woff2",
    variationAxes: { wght },
    noHinting: true,
    keepFeatures: [],
    dropTables: ["STAT"],
  };
  writeFileSync(join(folder, `${name}.woff2`), await subsetFont(font, CHARACTERS, options));
  copyFileSync(join(source, "LICENSE"), join(folder, `${name}-LICENSE.txt`));
}

writeListings(join(site, "listings"));
await writeWorkbench(site);
if (process.env.TRUNK_PROFILE === "release") splitPage(site);

const { code } = transform({ filename: "styles.css", code: Buffer.from(stylesheet("page")), minify: true });
writeFileSync(join(site, "styles.css"), code);

for (const name of readdirSync(site).filter((name) => name.endsWith(".js"))) {
  const { code } = transformSync(readFileSync(join(site, name), "utf8"), { format: "esm", minify: true });
  writeFileSync(join(site, name), code);
}
