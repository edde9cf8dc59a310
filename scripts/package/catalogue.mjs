// TypeScript's copy of the ids, kinds, conventions and link facts, as the compiled Rust reports them.

/** @param {Iterable<string>} names */
const union = (names) => [...new Set(names)].map((name) => JSON.stringify(name)).join(" | ");

/** @param {import("../../www/package/generated/functions.js").Exports} wasm */
export function catalogueSource(wasm) {
  const algorithms = wasm.algorithms().map(({ id, title, computes }) => ({ id, title, computes }));
  const lessons = Object.fromEntries(wasm.checkableKinds().map(({ kind, lesson }) => [kind, lesson ?? null]));
  const checkable = Object.keys(lessons);
  const computed = [...new Set(algorithms.flatMap(({ computes }) => computes))];
  const idsOf = (/** @type {string} */ kind) =>
    algorithms.filter(({ computes }) => computes.includes(kind)).map(({ id }) => id);
  return `/** The id of an algorithm. \`algorithms()\` tells what each computes. */
export type AlgorithmId = ${union(algorithms.map(({ id }) => id))};

/** What \`check\` and \`findCounterexample\` can judge. */
export type CheckableKind = ${union(checkable)};

/** A kind of result, by the name of the function that computes it. */
export type Kind = ${union([...checkable, ...algorithms.flatMap(({ computes }) => computes)])};

/** For each kind, the ids that compute it. */
export interface AlgorithmsOf {
${computed.map((kind) => `  ${kind}: ${union(idsOf(kind))};`).join("\n")}
}

/** The id of a way to write down a result. Each kind has its own. */
export type Convention = ${union(checkable.flatMap((kind) => wasm.conventions(kind)))};

export const ALGORITHMS: { id: AlgorithmId; title: string; computes: Kind[] }[] = ${JSON.stringify(algorithms)};

/** For each kind that can be checked, a lesson that computes it, if there is one. */
export const LESSONS: Record<CheckableKind, AlgorithmId | null> = ${JSON.stringify(lessons)};

export const LINK_VERSION = ${JSON.stringify(wasm.linkVersion())};
`;
}
