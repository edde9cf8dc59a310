// Which stylesheets the page and the element are made of. A later one overrides an earlier one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./toolchain/shell.mjs";

const PLAYER = ["stage", "toolbar", "layout", "predict", "code", "debugger", "transport", "glossary"].map(
  (name) => `player/${name}`,
);
const VIEWS = ["common", "overview", "arrays", "check", "compare", "learn", "file", "code", "home", "homework"].map(
  (name) => `views/${name}`,
);

/** @param {"page" | "element"} shell */
export function stylesheet(shell) {
  const names = ["tokens", "controls", ...PLAYER, shell, ...(shell === "page" ? ["phone", ...VIEWS] : [])];
  return names.map((name) => readFileSync(join(root, "www/styles", `${name}.css`), "utf8")).join("");
}
