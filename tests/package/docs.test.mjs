// Runs each `js` block of the README and docs/. A line `expression; // → literal` is an assertion.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/toolchain/shell.mjs";
import { project } from "./support/installed.mjs";

const PRELUDE = `import { deepEqual as assertEqual } from "node:assert/strict";
import { plain as asPlain } from "${new URL("support/definitions.mjs", import.meta.url)}";
`;

const pages = readdirSync(join(root, "docs")).filter((file) => file.endsWith(".md"));

for (const page of ["README.md", ...pages.map((file) => `docs/${file}`)]) {
  const markdown = readFileSync(join(root, page), "utf8");
  for (const { 1: code, index } of markdown.matchAll(/^```js\r?\n([^]*?)^```/gm)) {
    const line = markdown.slice(0, index).split("\n").length;
    test(`the example at ${page}:${line} runs as shown`, () => {
      const asserted = code.replace(/^(.+);\s+\/\/ → (.+)$/gm, "assertEqual(asPlain($1), $2);");
      const cwd = project("docs", { "example.mjs": PRELUDE + asserted });
      const { status, stderr } = spawnSync(process.execPath, ["example.mjs"], { cwd, encoding: "utf8" });
      assert.equal(status, 0, stderr);
    });
  }
}
