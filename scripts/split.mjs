// Moves the code that only some views need out of the page's WebAssembly, into views.wasm, which loads on first use.
// www/page/views.js puts the two together again.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ENABLED_FEATURES } from "./package/wasm.mjs";
import { fail, onPath, root, run, say } from "./toolchain/shell.mjs";

/** A function is a view's if its name mentions one. The home view is needed at once, and so is taking a dropped file. */
const OF_A_VIEW = /ui::views::(?!home::|file::drop)|lessons::(program|figures)/;
/** Only a view, a dropped file or a text too long for steps gives occasion to call these. Their callers are needed at once. */
const FOR_VIEWS_ONLY = /::judge_values|Verdict>::explain|results::computed|ui::views::file::session.*::open/;
/** Functions that do the same are merged into one, with any of their names. Those are short, or call no other. */
const MIN_LINES = 20;
/** What goes before which words of wasm-bindgen's glue. The page may need the second half as soon as it starts. */
const GLUE_ADDITIONS = [
  ['"./page_bg.js":', "placeholder, "],
  ["wasm.__wbindgen_start();", "setPage(wasm); "],
];

/** @param {string} site */
export function splitPage(site) {
  const find = (/** @type {RegExp} */ pattern) => join(site, readdirSync(site).filter((name) => pattern.test(name))[0]);
  const [page, glue, list] = [find(/^page-.*\.wasm$/), find(/^page-.*\.js$/), join(site, "kept.txt")];
  const kept = neededAtOnce(functionsOf(page));
  // Without their names, functions go by their numbers.
  run(["wasm-opt", page, ...ENABLED_FEATURES, "--strip-debug", "-o", page]);
  if (!onPath("wasm-split")) return say("There is no wasm-split, so the page's first load has the code of every view.");

  writeFileSync(list, kept.join("\n"));
  const outputs = ["-o1", page, "-o2", join(site, "views.wasm")];
  run(["wasm-split", page, ...ENABLED_FEATURES, "--export-prefix", "_", "--keep-funcs", `@${list}`, ...outputs]);
  rmSync(list);
  let source = readFileSync(glue, "utf8");
  for (const [place, addition] of GLUE_ADDITIONS) {
    if (!source.includes(place)) fail(`The page's glue lacks ${place}`);
    source = source.replace(place, addition + place);
  }
  writeFileSync(glue, `import { placeholder, setPage } from "./views.js";\n${source}`);
}

/** The module's own functions, in order. @param {string} file */
function functionsOf(file) {
  const disassembler = join(root, "node_modules/binaryen/bin/wasm-dis");
  const text = execFileSync(process.execPath, [disassembler, file], { maxBuffer: Infinity }).toString();
  const [head, ...bodies] = text.split("\n (func ");
  const NAME = /\$(?:"(?:[^"\\]|\\.)*"|[^\s()]+)/g;
  const namesIn = (/** @type {string} */ code, /** @type {RegExp} */ lines) =>
    code.match(lines)?.join(" ").match(NAME) ?? [];
  const [exported, inTable] = [/^ \(export .*/gm, /^ \(elem .*/gm].map((lines) => new Set(namesIn(head, lines)));
  return bodies.map((body) => {
    const [name = ""] = namesIn(body, /.*/);
    const calls = namesIn(body, /\((return_)?call \$.*/g);
    const isViews = OF_A_VIEW.test(name) && body.split("\n").length >= MIN_LINES && calls.length > 0;
    return {
      name,
      calls,
      isRoot: exported.has(name) || (inTable.has(name) && !isViews),
    };
  });
}

/**
 * Yew reaches a component through the table of function pointers. So what is needed at once is what direct calls
 * reach from the exports, and from those entries of the table that are no view's.
 * @param {ReturnType<typeof functionsOf>} functions
 */
function neededAtOnce(functions) {
  const numbers = new Map(functions.map(({ name }, number) => [name, number]));
  const needed = new Set([...functions.keys()].filter((number) => functions[number].isRoot));
  // The set grows while it is walked.
  for (const number of needed) {
    const calls = functions[number].calls.filter((name) => !FOR_VIEWS_ONLY.test(name));
    for (const callee of calls.flatMap((name) => numbers.get(name) ?? [])) needed.add(callee);
  }
  return [...needed];
}
