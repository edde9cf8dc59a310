// What the page's Rust asks of the workbench and gets back. src/ui/state/run.rs reads the same shapes.
// In any words here, backticks mark code.
import type { CheckableKind, Convention } from "../package/types.js";

export type Kind = CheckableKind | "lyndonForest" | "lyndonWords" | "occurrences";

export interface Order {
  code: string;
  kind: Kind;
  /** As the menu has it. */
  kindTitle: string;
  /** For a search, the pattern follows on a second line. */
  text: string;
  /** `$`, or empty for none. */
  sentinel: string;
  convention: Convention | null;
}

export interface Verdict {
  /** A program that is "stopped" may only be slow. */
  standing: "right" | "wrong" | "stopped";
  headline: string;
  words: string;
  /** The two results, a label for each cell. */
  yours: string[];
  right: string[];
}

/** A step that the verdict leads to. Steps count from the first that was recorded. */
export interface Finding {
  step: number;
  /** Its button. */
  title: string;
  /** What the step's sentence gains. */
  words: string;
  /** A row's number and an index. */
  cell?: [number, number];
  /** A row's number, and what the listing has in its place. */
  ours?: [number, string[]];
}

export interface Lesson {
  algorithm: string;
  /** The marked lines of the listing that ran up to the departure. */
  path: { name: string; phases: string[] }[];
}

export interface Report {
  text: string;
  verdict: Verdict;
  printed: string;
  recording: string;
  /** The last step's sentence. */
  ending: string;
  /** The likeliest cause comes first. */
  findings: Finding[];
  lesson?: Lesson;
}
