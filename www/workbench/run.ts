// "Run": one text, judged and recorded, with the steps that are to blame.
import type { Graded, Judge } from "./judges.js";
import { compareWithListing } from "./listing.js";
import type { Called, Recorded } from "./messages.js";
import type { Task } from "./task.js";
import type { Finding, Report, Verdict } from "./types.js";

const MAX_STEPS = 200_000;
/** Enough to see an endless loop go round. */
const MAX_STEPS_IF_STOPPED = 2_000;
/** How a reason begins if the result is neither right nor wrong. */
const UNREADABLE = "the output cannot be read: ";

export const count = (number: number, noun: string) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

function described({ kind }: Task, input: string): string {
  const cut = input.lastIndexOf("\n");
  return kind === "occurrences"
    ? `${quoted(input.slice(0, cut))} with the pattern ${quoted(input.slice(cut + 1))}`
    : quoted(input);
}

function quoted(text: string): string {
  const symbols = [...text.replaceAll("`", "\0")];
  if (symbols.length === 0) return "the empty text";
  return symbols.length > 40 ? `a text of ${count(symbols.length, "symbol")}` : `\`${symbols.join("")}\``;
}

/** Says what was taken for what, as a wrong guess here would explain any verdict. */
export function reading({ entry, kindTitle, remark }: Task, { convention }: Graded): string {
  const source = entry ? `What \`${entry}\` returns` : "What the program prints";
  const title = kindTitle.replace(/^(?!Lyndon)[A-Z](?=[a-z])/, (capital) => capital.toLowerCase());
  return `${source} was read as the ${title}${convention ? ` (${convention})` : ""}. ${remark}`.trimEnd();
}

/** `diagnosis` is a search's reason, which says more than one text can. */
export async function runOn(task: Task, judge: Judge, text: string, diagnosis?: string): Promise<Report> {
  const input = text + task.sentinel;
  const called = await task.call(input);
  const graded = await judge.grade(text, called);
  const isStopped = "failure" in called && called.isStopped;
  const maxSteps = isStopped ? MAX_STEPS_IF_STOPPED : MAX_STEPS;
  task.onProgress("Recording the steps…");
  const recorded = await task.ask("record", input, maxSteps);

  const findings = await blame(task, called, graded, recorded);
  const compared =
    findings.length > 0 ? await compareWithListing(task, text, maxSteps, findings[0], "failure" in called) : undefined;
  const [added, lesson] = [compared?.findings ?? [], compared?.lesson];
  return {
    text,
    verdict: verdictOn(task, input, called, { ...graded, reason: graded.reason && (diagnosis ?? graded.reason) }),
    printed: called.printed,
    recording: recorded.recording,
    ending: ending(called, recorded),
    findings: lesson ? [...added, ...findings] : [...findings, ...added],
    lesson,
  };
}

function verdictOn(task: Task, input: string, called: Called, graded: Graded): Verdict {
  const { reason, yours, right } = graded;
  if (!reason) {
    const words = `${reading(task, graded)} One text proves little: Find my bug tries over a thousand.`;
    return { standing: "right", headline: `Right on ${described(task, input)}.`, words, yours, right };
  }
  if (reason.startsWith(UNREADABLE)) {
    const cause = reason.slice(UNREADABLE.length).replace(/\bline (\d+)/g, "printed line $1");
    const words = `Why: ${cause}. It may still be right. ${task.remark}`.trimEnd();
    return {
      standing: "stopped",
      headline: `Cannot read the result for ${described(task, input)}.`,
      words,
      yours,
      right,
    };
  }
  if (!("failure" in called)) {
    const why = reason.replace(/, which the kind \w+ checks/, ", which is another choice under It computes");
    const words = `Why: ${why}. ${reading(task, graded)}`;
    return { standing: "wrong", headline: `Wrong on ${described(task, input)}.`, words, yours, right };
  }
  const [standing, verb] = called.isStopped ? (["stopped", "Stopped"] as const) : (["wrong", "Fails"] as const);
  const words = `Why: ${reason}. ${task.remark}`.trimEnd();
  return { standing, headline: `${verb} on ${described(task, input)}.`, words, yours, right };
}

async function blame(task: Task, called: Called, graded: Graded, recorded: Recorded): Promise<Finding[]> {
  const last = recorded.steps - 1;
  if (!graded.reason || graded.reason.startsWith(UNREADABLE) || last < 0) return [];
  if ("failure" in called && called.isStopped) {
    const words = "The program went on from here. Step back to see what it repeats.";
    return [{ step: last, title: "Where the recording ends", words }];
  }
  if ("failure" in called && recorded.raisedAt !== null && called.failure.includes(" raised ")) {
    return [{ step: Math.min(recorded.raisedAt, last), title: "The line that raised it", words: "" }];
  }
  if (recorded.isCut) return [];
  const { wrong, yours, right } = graded;
  const numbersPerItem = task.kind === "runs" ? 3 : 1;
  const blamed = wrong && (await task.ask("blame", wrong.index, wrong.count, numbersPerItem));
  if (!wrong || !blamed)
    return [{ step: last, title: "The last line that ran", words: "The result is wrong as it stands here." }];

  // The labels of a transform or of factors are not those of the program's own cells.
  const isPlain =
    task.kind.endsWith("Array") && yours.length === right.length && yours[wrong.index] !== right[wrong.index];
  const value = isPlain ? `, which should be \`${right[wrong.index]}\`` : "";
  const words = blamed.cell
    ? `No later line writes the result’s first wrong cell${value}.`
    : `This prints the first wrong value${value}.`;
  return [
    { step: blamed.step, title: "The line that wrote the first wrong cell", words, cell: blamed.cell ?? undefined },
  ];
}

function ending(called: Called, { isCut, steps }: Recorded): string {
  if (isCut) return `Only the first ${count(steps, "step")} were recorded.`;
  return "failure" in called
    ? `The run has failed: ${called.failure}.`
    : `The program has ended, after ${count(steps, "step")}.`;
}
