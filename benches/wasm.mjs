// The npm package against the native build and against mnemonist, as JavaScript calls it.
import { SuffixArray } from "mnemonist";

const MB = 1_000_000;
const FUNCTIONS = ["suffixArray", "lcpArray", "lyndonArray", "lyndonFactorization"];
const TEXTS = ["dna", "source", "fibonacci"];

/** @typedef {Record<string, (text: Uint8Array | string) => Uint32Array>} Package */
/** @typedef {(...command: string[]) => Buffer} Native Runs the native benchmark, and returns what it prints. */

/** Nanoseconds per symbol. @param {number} length @param {() => unknown} compute */
function time(length, compute) {
  const start = performance.now();
  compute();
  return ((performance.now() - start) * 1e6) / length;
}

/** @param {string[]} cells */
function row(cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/** @param {string} title @param {string[]} columns */
function heading(title, columns) {
  console.log(`\n## ${title}\n`);
  row(columns);
  row(columns.map(() => "---"));
}

/** @param {boolean} isMet */
const verdict = (isMet) => (isMet ? "" : ", **missed**");

/** The two take turns, so that a busy moment slows both. @param {Package} lab @param {Native} native */
export function againstNative(lab, native) {
  heading("WebAssembly, copies included: ns per symbol, and that ÷ native", ["Text", ...FUNCTIONS]);
  for (const size of [1, 10]) {
    for (const name of TEXTS) {
      const text = new Uint8Array(native("text", name, `${size * MB}`));
      const best = FUNCTIONS.map((id) => ({ id, wasm: Infinity, native: Infinity }));
      for (let round = 0; round < (size === 1 ? 8 : 3); round++) {
        const times = JSON.parse(native("defaults", name, `${size * MB}`).toString());
        for (const entry of best) {
          const call = () => time(text.length, () => lab[entry.id](text));
          entry.native = Math.min(entry.native, times[entry.id]);
          entry.wasm = Math.min(entry.wasm, call(), call());
        }
      }
      const cells = best.map(({ wasm, native }) => {
        return `${wasm.toFixed(2)}, ${(wasm / native).toFixed(2)} (≤ 1.5${verdict(wasm <= 1.5 * native)})`;
      });
      row([`${name}, ${size} MB`, ...cells]);
    }
  }
}

/** Both are given the same string. @param {Package} lab @param {Native} native */
export function againstMnemonist(lab, native) {
  heading("suffixArray of a 1 MB string (ns per symbol)", ["Text", "mnemonist", "lyndon-lab", "Speed-up"]);
  for (const name of TEXTS) {
    const text = native("text", name, `${MB}`).toString("latin1");
    let [theirs, ours] = [Infinity, Infinity];
    for (let round = 0; round < 3; round++) {
      theirs = Math.min(
        theirs,
        time(MB, () => new SuffixArray(text)),
      );
      for (let call = 0; call < 4; call++)
        ours = Math.min(
          ours,
          time(MB, () => lab.suffixArray(text)),
        );
    }
    row([
      name,
      theirs.toFixed(0),
      ours.toFixed(1),
      `${(theirs / ours).toFixed(1)} (≥ 40${verdict(theirs >= 40 * ours)})`,
    ]);
  }
}
