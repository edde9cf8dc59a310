// The algorithms, and which function accepts which.
import { engine } from "./engine.js";
import { readString } from "./options.js";
import { describe } from "./text.js";
import type { Algorithm, AlgorithmId, Kind } from "./types.js";

/** The functions that are no kind of their own accept the ids of the algorithms that they belong to. */
const ACCEPTS: Record<string, (algorithm: Algorithm) => boolean> = {
  inverseBwt: ({ computes }) => computes.includes("bwt"),
  inverseBijectiveBwt: ({ computes }) => computes.includes("bijectiveBwt"),
  minimalRotation: ({ id }) => id === "duval",
  isLyndonWord: ({ id }) => id === "duval",
  tauReduce: ({ id }) => id === "tau",
};

let known: Algorithm[] | undefined;

/** Every algorithm, family by family. */
export function algorithms(): Algorithm[] {
  const lines = engine.call(0, (wasm) => wasm.catalogue()).trimEnd();
  return lines.split("\n").map((line) => {
    const [id, title, ...computes] = line.split("\t");
    return { id: id as AlgorithmId, title, computes: computes as Kind[] };
  });
}

/** The `algorithm` option of the function `name`. */
export function readAlgorithm(option: unknown, name: string): string | undefined {
  if (option === undefined) return undefined;
  const id = readString(option, "algorithm");
  const list = (some: Algorithm[]) => some.map((algorithm) => algorithm.id).join(", ");
  const chosen = (known ??= algorithms()).find((algorithm) => algorithm.id === id);
  if (!chosen) throw new RangeError(`unknown algorithm ${describe(id)}; the known ones are ${list(known)}`);
  const accepts = ACCEPTS[name] ?? (({ computes }: Algorithm) => computes.includes(name as Kind));
  if (accepts(chosen)) return id;
  throw new RangeError(`${id} does not compute ${name}; use one of ${list(known.filter(accepts))}`);
}
