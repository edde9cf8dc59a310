// One call of the function under test.
import { engine } from "../engine.js";
import { describe } from "../text.js";
import { readCells } from "./judge.js";
import type { Plan } from "./plan.js";

/** The cells of its result, or why there are none. */
export type Attempt = { cells: unknown[]; failure?: undefined } | { cells?: undefined; failure: string };

/** Calls a function or runs a program. What it throws ends the search. */
export type Subject = (input: string) => Promise<{ output: unknown } | { failure: string }>;

export async function attempt(subject: Subject, { kind, sentinel }: Plan, text: string): Promise<Attempt> {
  const result = await subject(text + sentinel);
  if ("failure" in result) return result;
  try {
    // Copied, since the function may use its array again.
    return { cells: Array.from(readOutput(kind, text + sentinel, result.output)) };
  } catch (error) {
    return { failure: `the output cannot be read: ${(error as Error).message}` };
  }
}

function readOutput(kind: string, input: string, output: unknown): ArrayLike<unknown> {
  if (typeof output === "string" && kind !== "bwt") return engine.call(output.length, (wasm) => wasm.readArray(output));
  if (Array.isArray(output) && output.length > 0 && output.every((word) => typeof word === "string")) {
    if (kind === "bwt") return readCells(kind, output.join(""));
    if (kind === "lyndonFactorization") return factorLengths(output, input);
  }
  return readCells(kind, output);
}

function factorLengths(factors: string[], input: string): number[] {
  if (factors.join("") === input) return factors.map((factor) => [...factor].length);
  throw new RangeError(`the factors ${describe(factors.join("|"))} do not spell the text`);
}
