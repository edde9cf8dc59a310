// The module that scripts/package.mjs builds from src/js/functions.rs and src/js/check.rs.
import type { Glue } from "./runtime.js";

export interface Exports {
  catalogue(): string;
  numbersOfBytes(name: string, text: Uint8Array): Uint32Array<ArrayBuffer>;
  numbersOfWords(name: string, text: Uint32Array): Uint32Array<ArrayBuffer>;
  symbolsOfBytes(name: string, text: Uint8Array, row: Uint32Array): Uint8Array;
  symbolsOfWords(name: string, text: Uint32Array, row: Uint32Array): Uint32Array;
  byAlgorithm(name: string, id: string, text: ArrayLike<number>, row: Uint32Array): Uint32Array<ArrayBuffer>;
  tauReduce(text: ArrayLike<number>): Uint32Array<ArrayBuffer>;
  nextLyndonWord(word: Uint32Array, letters: number, maxLength: number): Uint32Array;
  conventions(kind: string, pinned: string | undefined): string;
  judge(
    kind: string,
    ranks: ArrayLike<number>,
    symbols: ArrayLike<number>,
    values: Float64Array,
    pinned: string | undefined,
    isString: boolean,
  ): [convention: string, description: string, index?: number, reason?: string, expected?: Float64Array];
  readPrinted(
    kind: string,
    printed: string,
    letters: ArrayLike<number> | undefined,
  ): [values: Float64Array, convention?: string];
  hardTexts(length: number, seed: number): Uint8Array;
}

export const size: number;
export const deflated: string;
export function bind(): Glue<Exports>;
