// One call of the function under test.
import type { Convention } from "../types.js";
import type { Plan } from "./plan.js";
import { readResult } from "./result.js";

/** The cells of its result, or why there are none. */
export type Attempt =
  | { cells: unknown[]; convention?: Convention; failure?: undefined }
  | { cells?: undefined; convention?: undefined; failure: string };

/** Calls a function or runs a program. What it throws ends the search. */
export type Subject = (input: string) => Promise<{ output: unknown } | { failure: string }>;

export async function attempt(subject: Subject, { kind, sentinel }: Plan, text: string): Promise<Attempt> {
  const result = await subject(text + sentinel);
  if ("failure" in result) return result;
  try {
    const { cells, convention } = readResult(kind, text, result.output, sentinel);
    // Copied, since the function may use its array again.
    return { cells: Array.from(cells), convention };
  } catch (error) {
    return { failure: `the output cannot be read: ${(error as Error).message}` };
  }
}
