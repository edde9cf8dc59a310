// The module that scripts/package.mjs builds from src/js/trace.rs.
import type { Glue } from "./runtime.js";

export interface Recording {
  length(): number;
  outline(): string;
  step(index: number): string;
  svg(index: number, isDark: boolean, width: number | undefined, height: number | undefined): string;
  free(): void;
}

export interface Exports {
  limits(): Uint32Array;
  Recording: new (
    id: string,
    symbols: Uint32Array,
    order: Uint32Array | undefined,
    isNumeric: boolean,
    base: number,
    length: number | undefined,
  ) => Recording;
}

export const size: number;
export const deflated: string;
export function bind(): Glue<Exports>;
