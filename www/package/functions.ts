// The functions that compute something of one text.
import { byDefault, computeNumbers, computeSymbols, request } from "./compute.js";
import { engine } from "./engine.js";
import { readInteger } from "./options.js";
import { describe, sliceText, writeText } from "./text.js";
import type { Bwt, LyndonTree, Options, Run, Text, TextLike } from "./types.js";

/**
 * The starts of the suffixes, from the smallest suffix to the largest. A proper prefix is smaller. O(n) time.
 * @example suffixArray("banana"); // 5 3 1 0 4 2
 */
export function suffixArray(text: Text, options?: Options): Uint32Array {
  return computeNumbers(request("suffixArray", text, options));
}

/**
 * The rank of the suffix at each position. O(n) time.
 * @example inverseSuffixArray("banana"); // 3 2 5 1 4 0
 */
export function inverseSuffixArray(text: Text, options?: Options): Uint32Array {
  return computeNumbers(request("inverseSuffixArray", text, options));
}

/**
 * How many symbols each sorted suffix shares with the one before it; 0 for the first. O(n) time.
 * @example lcpArray("banana"); // 0 1 3 0 0 2
 */
export function lcpArray(text: Text, options?: Options): Uint32Array {
  return computeNumbers(request("lcpArray", text, options));
}

/**
 * The length of the longest Lyndon word that starts at each position. O(n) time.
 * @example lyndonArray("banana"); // 1 2 1 2 1 1
 */
export function lyndonArray(text: Text, options?: Options): Uint32Array {
  return computeNumbers(request("lyndonArray", text, options));
}

/**
 * The boundaries `0, …, n` of the only cut into Lyndon words that never increase. O(n) time.
 * @example lyndonFactorization("banana"); // 0 1 3 5 6
 */
export function lyndonFactorization(text: Text, options?: Options): Uint32Array {
  return computeNumbers(request("lyndonFactorization", text, options));
}

/**
 * The Lyndon factors themselves, each a copy of the text's own type. O(n) time.
 * @example lyndonFactors("banana"); // ["b", "an", "an", "a"]
 */
export function lyndonFactors<T extends Text>(text: T, options?: Options): TextLike<T>[] {
  const asked = request("lyndonFactorization", text, options);
  const cuts = computeNumbers(asked);
  return Array.from(cuts.subarray(1), (end, factor) => sliceText(asked.symbols, cuts[factor], end, text));
}

/**
 * All maximal repetitions, by start and then by end. O(n) time, and a sort of the runs.
 * @example runs("banana"); // [{ start: 1, end: 6, period: 2 }]
 */
export function runs(text: Text, options?: Options): Run[] {
  const flat = computeNumbers(request("runs", text, options));
  const found: Run[] = [];
  for (let at = 0; at < flat.length; at += 3) found.push({ start: flat[at], end: flat[at + 1], period: flat[at + 2] });
  return found;
}

/**
 * The Burrows–Wheeler transform of the text followed by a sentinel. O(n) time.
 * @example bwt("banana"); // { last: "annbaa", sentinelIndex: 4 }
 */
export function bwt<T extends Text>(text: T, options?: Options): Bwt<TextLike<T>> {
  const row = new Uint32Array(1);
  const last = writeText(computeSymbols(request("bwt", text, options), row), text);
  return { last, sentinelIndex: row[0] };
}

/**
 * The text that has this transform. O(n) time. Throws a RangeError if there is none.
 * @example inverseBwt({ last: "annbaa", sentinelIndex: 4 }); // "banana"
 */
export function inverseBwt<T extends Text>(transform: Bwt<T>, options?: Options): TextLike<T> {
  if (typeof transform !== "object" || transform === null) {
    throw new TypeError(`inverseBwt takes { last, sentinelIndex }, not ${describe(transform)}`);
  }
  const asked = byDefault(request("inverseBwt", transform.last, options, "last"));
  const row = Uint32Array.of(readInteger(transform.sentinelIndex, "sentinelIndex", 0, asked.ranks.length));
  return writeText(computeSymbols(asked, row), transform.last);
}

/**
 * The bijective BWT, which needs neither a sentinel nor a row. O(n) time.
 * @example bijectiveBwt("banana"); // "annbaa"
 */
export function bijectiveBwt<T extends Text>(text: T, options?: Options): TextLike<T> {
  return writeText(computeSymbols(request("bijectiveBwt", text, options)), text);
}

/**
 * The one text that has this bijective BWT. O(n) time.
 * @example inverseBijectiveBwt("annbaa"); // "banana"
 */
export function inverseBijectiveBwt<T extends Text>(text: T, options?: Options): TextLike<T> {
  return writeText(computeSymbols(byDefault(request("inverseBijectiveBwt", text, options))), text);
}

/**
 * The first offset at which the smallest rotation starts. O(n) time.
 * @example minimalRotation("banana"); // 5
 */
export function minimalRotation(text: Text, options?: Options): number {
  return computeNumbers(byDefault(request("minimalRotation", text, options)))[0];
}

/**
 * Whether the text is non-empty and strictly smaller than its other rotations. O(n) time.
 * @example isLyndonWord("aab"); // true
 */
export function isLyndonWord(text: Text, options?: Options): boolean {
  return computeNumbers(byDefault(request("isLyndonWord", text, options)))[0] === 1;
}

/**
 * The standard bracketing of each Lyndon factor. O(n) time. A tree can be as deep as its factor is long.
 * @example lyndonForest("ab"); // [{ start: 0, end: 2, left: { start: 0, end: 1 }, right: { start: 1, end: 2 } }]
 */
export function lyndonForest(text: Text, options?: Options): LyndonTree[] {
  const flat = computeNumbers(request("lyndonForest", text, options));
  const rootsStart = flat.length - 1 - flat[flat.length - 1];
  // Children come before their parent, so no recursion is needed.
  const nodes: LyndonTree[] = [];
  for (let at = 0; at < rootsStart; at += 4) {
    const [start, end] = [flat[at], flat[at + 1]];
    nodes.push(
      end - start > 1 ? { start, end, left: nodes[flat[at + 2]], right: nodes[flat[at + 3]] } : { start, end },
    );
  }
  return Array.from(flat.subarray(rootsStart, -1), (root) => nodes[root]);
}

/**
 * One level of Paracha's τ-reduction: each pair's rank among the pairs, and where each pair starts. O(n) time.
 * @example tauReduce("abbabab"); // reduced 0 1 0 0, positions 0 2 3 5
 */
export function tauReduce(text: Text, options?: Options): { reduced: Uint32Array; positions: Uint32Array } {
  const { ranks } = request("tauReduce", text, options);
  const flat = engine.call(ranks.length, (wasm) => wasm.tauReduce(ranks));
  return { reduced: flat.slice(0, flat.length / 2), positions: flat.slice(flat.length / 2) };
}
