// `lyndon-lab check`: progress on standard error, and the finding on standard output.
import { search } from "../check/search.js";
import type { Counterexample } from "../types.js";
import type { Check } from "./command.js";
import { runProgram } from "./program.js";
import { address, DEFAULT_PORT } from "./serve.js";

/** A terminal's line is rewritten, and a log gets a new one each time. */
const PROGRESS_MILLISECONDS = process.stderr.isTTY ? 100 : 5000;
const CLEAR_LINE = process.stderr.isTTY ? "\r\x1b[K" : "";

/** Whether the program passes. */
export async function checkProgram(command: Check): Promise<boolean> {
  const { plan, program, seconds } = command;
  let [runs, shownAt] = [0, -Infinity];
  let shortestFailure: number | undefined;

  function showProgress(length: number) {
    if (performance.now() - shownAt < PROGRESS_MILLISECONDS) return;
    shownAt = performance.now();
    const doing =
      shortestFailure === undefined ? `a text of length ${length}` : `shrinking a failure of length ${shortestFailure}`;
    process.stderr.write(`${CLEAR_LINE}Run ${runs}: ${doing}${CLEAR_LINE ? "" : "\n"}`);
  }

  async function subject(input: string) {
    runs++;
    showProgress([...input].length);
    const result = await runProgram(program, input, seconds);
    return "output" in result && plan.kind === "bwt"
      ? { output: result.output.replace(/^\ufeff|[\r\n]+$/g, "") }
      : result;
  }

  const searching = search(subject, plan, (length) => (shortestFailure = length));
  const { convention, counterexample, hasAnswered } = await searching.finally(() => process.stderr.write(CLEAR_LINE));
  if (!hasAnswered) console.log("The program gave no result for any text. Is the command right?\n");
  if (counterexample) console.log(describeFailure(command, counterexample, convention));
  else
    console.log(
      `Passed ${runs} runs, on up to ${Math.max(plan.maxLength, plan.ownText.length)} symbols. Convention: ${convention}.`,
    );
  return !counterexample;
}

function describeFailure({ plan, port }: Check, found: Counterexample, convention: string): string {
  const show = (values: Counterexample["actual"]) => (Array.isArray(values) ? values.join(" ") : (values ?? "(none)"));
  return `Found a counterexample.

  input       ${found.text + plan.sentinel || "(an empty line)"}
  expected    ${show(found.expected)}
  actual      ${show(found.actual)}
  convention  ${convention}
  reason      ${found.reason}

To step through it, run \`npx lyndon-lab${port ? ` --port ${port}` : ""}\` and open
${address(port || DEFAULT_PORT)}${found.link}`;
}
