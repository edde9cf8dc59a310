// Testing a JavaScript function.
import { describe } from "../text.js";
import type { CheckableKind, Counterexample, Output, SearchOptions } from "../types.js";
import { readPlan } from "./plan.js";
import { search } from "./search.js";

/**
 * Calls `fn` with all short strings, then with hard and random ones, and shrinks the first on which it is wrong or
 * throws. It must keep to one convention. Resolves to null if it passes.
 * @example await findCounterexample("suffixArray", (text) => mySuffixArray(text));
 */
export async function findCounterexample(
  kind: CheckableKind,
  fn: (text: string) => Output | PromiseLike<Output>,
  options?: SearchOptions,
): Promise<Counterexample | null> {
  const plan = readPlan(kind, options);
  if (typeof fn !== "function") throw new TypeError(`fn must be a function, not ${describe(fn)}`);

  async function subject(input: string) {
    try {
      return { output: await fn(input) };
    } catch (error) {
      const { name, message } = Object(error);
      return { failure: `the function threw ${typeof message === "string" ? `${name}: ${message}` : describe(error)}` };
    }
  }

  return (await search(subject, plan)).counterexample;
}
