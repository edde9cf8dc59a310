// Judging one result.
import { readOptions } from "../options.js";
import type { CheckableKind, CheckOptions, Text, Values, Verdict } from "../types.js";
import { judge, readCells, readConventions } from "./judge.js";

/**
 * Judges `values` as the result of this kind for `text`. O(n) time.
 * A right result in any convention is right, unless one is pinned.
 * @example check("suffixArray", "banana", [6, 4, 2, 1, 5, 3]); // { ok: true, convention: "1-based" }
 */
export function check(kind: CheckableKind, text: Text, values: Values, options?: CheckOptions): Verdict {
  const { convention, order } = readOptions(options, ["convention", "order"]);
  readConventions(kind, convention);
  return judge(kind, text, readCells(kind, values), order, convention as string | undefined).verdict;
}
