// Several results of one text, with its suffixes sorted at most once.
import { ofKind, readAlgorithm } from "./catalogue.js";
import { engine } from "./engine.js";
import { take } from "./take.js";
import { bijectiveBwt, lyndonFactorization, lyndonForest, runs } from "./functions.js";
import { readNumbers, readOptions, readString } from "./options.js";
import { decode, encode } from "./order.js";
import { circularSuffixArray, rotationBwt } from "./rotations.js";
import { describe, readText, writeText } from "./text.js";
import type {
  AlgorithmId,
  AlgorithmsOf,
  OptionsFor,
  OrderOptions,
  Results,
  SortedLyndonArrays,
  SuffixArrayOption,
  Text,
} from "./types.js";

/** The Lyndon array needs no sort, but some algorithms find it on their way. */
const FROM_THE_SORT = ["suffixArray", "inverseSuffixArray", "lcpArray", "lyndonArray", "bwt"];
const OTHERS = { lyndonFactorization, lyndonForest, runs, bijectiveBwt, circularSuffixArray, rotationBwt };

function readKinds(kinds: unknown): string[] {
  if (!Array.isArray(kinds)) throw new TypeError(`kinds must be an array of names, not ${describe(kinds)}`);
  const known = [...FROM_THE_SORT, ...Object.keys(OTHERS)];
  const unknown = kinds.map((kind) => readString(kind, "each kind")).find((kind) => !known.includes(kind));
  if (unknown === undefined) return [...new Set(kinds)];
  throw new RangeError(`arrays does not give ${describe(unknown)}; use any of ${known.join(", ")}`);
}

function readSuffixArray(option: unknown): Uint32Array | undefined {
  const numbers = option === undefined ? undefined : readNumbers(option, "suffixArray");
  if (numbers === null)
    throw new RangeError("suffixArray holds a number that is no position; count from 0, with no sentinel");
  return numbers;
}

/**
 * The results of these kinds, each as its own function gives it. SA, ISA, LCP and the BWT share one sort.
 * @example arrays("banana", ["suffixArray", "lcpArray"]); // { suffixArray: 5 3 1 0 4 2, lcpArray: 0 1 3 0 0 2 }
 */
export function arrays<T extends Text, Kind extends keyof Results, Id extends AlgorithmId = AlgorithmId>(
  text: T,
  kinds: readonly Kind[],
  options?: OptionsFor<AlgorithmsOf["suffixArray"], Id> & SuffixArrayOption,
): Pick<Results<T>, Kind> {
  const [symbols, wanted] = [readText(text), readKinds(kinds)];
  const given = readOptions(options, ["algorithm", "order", "suffixArray"]);
  const [algorithm, suffixArray] = [
    readAlgorithm(given.algorithm, ofKind("suffixArray")),
    readSuffixArray(given.suffixArray),
  ];
  if (algorithm && suffixArray) throw new TypeError("with suffixArray given, nothing is sorted; leave out algorithm");
  const { ranks, alphabet } = encode(text, symbols, given.order);
  const { numbers, transform } = engine.call(ranks.length, (wasm) => {
    const sorted = new wasm.Sorted(ranks, wanted, suffixArray, algorithm);
    const [numbers, bwt] = [wanted.map((kind) => sorted.numbers(kind)), sorted.bwt()];
    sorted.free();
    return { numbers, transform: bwt && take(bwt, "last", "sentinelIndex") };
  });
  function result(kind: string, index: number): unknown {
    if (kind === "bwt" && transform) return { ...transform, last: writeText(decode(transform.last, alphabet), text) };
    const other: (text: Text, options: OrderOptions) => unknown = OTHERS[kind as keyof typeof OTHERS];
    return numbers[index] ?? other(text, { order: options?.order });
  }
  return Object.fromEntries(wanted.map((kind, index) => [kind, result(kind, index)])) as Pick<Results<T>, Kind>;
}

/**
 * The grouping, partially sorted and sorted Lyndon arrays. O(n) time: by Baier's groups and Δ-refinement, or from a
 * `suffixArray` by Theorem 6.3 of Paracha's thesis.
 * @example sortedLyndonArrays("banana").sorted; // { positions: 5 3 1 0 4 2, lengths: 1 2 0 1 1 0 }
 */
export function sortedLyndonArrays(text: Text, options?: OrderOptions & SuffixArrayOption): SortedLyndonArrays {
  const given = readOptions(options, ["order", "suffixArray"]);
  const [{ ranks }, suffixArray] = [encode(text, readText(text), given.order), readSuffixArray(given.suffixArray)];
  const rows = engine.call(ranks.length, (wasm) => wasm.sortedLyndonArrays(ranks, suffixArray));
  const [grouping, partiallySorted, sorted] = [0, 2, 4].map((at) => ({ positions: rows[at], lengths: rows[at + 1] }));
  return { grouping, partiallySorted, sorted };
}
