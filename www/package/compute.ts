// From a function's arguments to the WebAssembly call that suits them.
import { readAlgorithm } from "./catalogue.js";
import { engine } from "./engine.js";
import { readOptions } from "./options.js";
import { decode, encode, unranked, type Encoded } from "./order.js";
import { readText, type Symbols } from "./text.js";

/** These read the text about once, so narrowing it to bytes would cost more than it saves. */
const SCANS = ["lyndonFactorization", "minimalRotation", "isLyndonWord"];

export interface Request extends Encoded {
  /** The function that was called. */
  name: string;
  symbols: Symbols;
  algorithm?: string;
}

export function request(name: string, text: unknown, options: unknown, textName?: string): Request {
  const symbols = readText(text, textName);
  const { algorithm, order } = readOptions(options, ["algorithm", "order"]);
  const encoded = order === undefined && SCANS.includes(name) ? unranked(symbols) : encode(text, symbols, order);
  return { name, symbols, algorithm: readAlgorithm(algorithm, name), ...encoded };
}

/** For a function that has one implementation, whichever of its ids was given. */
export function byDefault(request: Request): Request {
  return { ...request, algorithm: undefined };
}

function isBytes(ranks: Uint8Array | Uint32Array): ranks is Uint8Array {
  return ranks.BYTES_PER_ELEMENT === 1;
}

export function computeNumbers({ name, ranks, algorithm }: Request): Uint32Array {
  return engine.call(ranks.length, (wasm) => {
    if (algorithm) return wasm.byAlgorithm(name, algorithm, ranks, new Uint32Array(1));
    return isBytes(ranks) ? wasm.numbersOfBytes(name, ranks) : wasm.numbersOfWords(name, ranks);
  });
}

/** A BWT's sentinel goes in or comes out in `row[0]`. */
export function computeSymbols({ name, ranks, alphabet, algorithm }: Request, row = new Uint32Array(1)): Symbols {
  const result = engine.call(ranks.length, (wasm) => {
    if (algorithm) return wasm.byAlgorithm(name, algorithm, ranks, row);
    return isBytes(ranks) ? wasm.symbolsOfBytes(name, ranks, row) : wasm.symbolsOfWords(name, ranks, row);
  });
  return decode(result, alphabet);
}
