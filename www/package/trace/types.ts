import type { AlgorithmId, Kind, Order, Text } from "../types.js";

/** The last argument of `trace`. */
export interface TraceOptions {
  /** The symbols from smallest to largest, or `"reverse"`. By default, symbols compare as numbers. */
  order?: Order | undefined;
  /** What the first position is called, in cells, values, sentences and pictures. 0 by default. */
  base?: 0 | 1 | undefined;
  /** The longest word for `lyndon-words`, from 1 to 40. 5 by default. */
  length?: number | undefined;
  /** What `sa-search` and `backward-search` look for. By default, three symbols that are frequent in the text. */
  pattern?: Text | undefined;
}

/** The last argument of {@link Trace.svg}. */
export interface SvgOptions {
  /** Light by default. */
  theme?: "light" | "dark" | undefined;
  /** In pixels, from 280 to 100,000. 1000 by default. Of a text that does not fit, the part in action is shown. */
  width?: number | undefined;
  /** In pixels, from 200 to 100,000. 620 by default. A picture that needs more is taller. */
  height?: number | undefined;
}

/** One run of one algorithm. It has nothing to free. */
export interface Trace {
  /** The number of steps. The first gives the idea, and the last the result. */
  readonly length: number;
  /** Step `k`, counting from 0. */
  step(k: number): Step;
  /** The picture after step `k`, as an SVG file that stands alone. */
  svg(k: number, options?: SvgOptions): string;
  /** The whole run. `JSON.stringify` calls this. */
  toJSON(): TraceJson;
}

/** What a cell holds: nothing, a number or position, or a label such as a symbol's. */
export type Value = null | number | string;

/** A cell of a row. */
export interface Cell {
  /** The row's name. */
  row: string;
  /** The row's level. */
  level: number;
  /** Counted from the base. */
  index: number;
}

/** A change to one cell. */
export interface Write {
  cell: Cell;
  old: Value;
  new: Value;
  /** The cells that the value came from. */
  from: Cell[];
}

/** One thing that an algorithm does, and why. */
export interface Step {
  /** Counted from 0, whatever the base. */
  index: number;
  /** The id of its phase. */
  phase: string;
  /** The depth of recursion, from 0. */
  level: number;
  /** The name of a line in its phase's pseudocode. */
  line: string | null;
  /** The reason in English, with symbols between backticks. */
  sentence: string;
  /** By name, as people read them. */
  variables: Record<string, string>;
  reads: Cell[];
  /** In the order in which they are made. */
  writes: Write[];
  /** The operations up to and including this step. */
  counts: { comparisons: number; reads: number; writes: number };
}

/** A stretch of steps with one aim. */
export interface Phase {
  id: string;
  title: string;
  invariant: string;
  /** The pseudocode. A line that only gives structure has no name. */
  code: { name: string | null; text: string }[];
}

/** An array that the steps read and write. Its name and level identify it. */
export interface Row {
  name: string;
  /** The depth of recursion that it belongs to. */
  level: number;
  /** Before the first step. */
  values: Value[];
}

/** A whole run, as plain data. */
export interface TraceJson {
  format: "lyndon-lab-trace";
  version: 1;
  algorithm: AlgorithmId;
  /** A string as it was given; any other text as numbers. */
  text: string | number[];
  base: 0 | 1;
  /** The text's symbols from smallest to largest: each as a code point or number, and as cells hold it. */
  alphabet: { symbol: number; label: string }[];
  /** The sentinel's label, which no symbol has. */
  sentinel: string;
  phases: Phase[];
  rows: Row[];
  /** The rows of level 0 that end up holding results. `skip` is 1 where the sentinel's slot comes first. */
  results: { kind: Kind; row: string; skip: number }[];
  steps: Step[];
}
