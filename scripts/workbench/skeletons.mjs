// For each kind that the checker knows: a function that is still to be written, and what it must return.

/** Each has its return type, what it is, and its result for banana. */
const KINDS = {
  suffixArray: [
    "list[int]",
    "The positions at which the suffixes start, from the smallest\nsuffix to the largest.",
    "[5, 3, 1, 0, 4, 2]",
  ],
  inverseSuffixArray: [
    "list[int]",
    "For each position, how many suffixes are smaller than the one\nthat starts there.",
    "[3, 2, 5, 1, 4, 0]",
  ],
  lcpArray: [
    "list[int]",
    "For each suffix in sorted order, how many symbols at its start\nit shares with the one before it. The first has 0.",
    "[0, 1, 3, 0, 0, 2]",
  ],
  lyndonArray: [
    "list[int]",
    "For each position, the length of the longest Lyndon word that\nstarts there. A Lyndon word is smaller than each of its other\nsuffixes.",
    "[1, 2, 1, 2, 1, 1]",
  ],
  lyndonFactorization: [
    "list[int]",
    "The cuts 0, ..., n that split the text into Lyndon words, none\nlarger than the one before it. A Lyndon word is smaller than each\nof its other suffixes.",
    "[0, 1, 3, 5, 6]",
  ],
  bwt: [
    "str",
    "Add a $ that is smaller than every symbol, and sort the\nrotations. Their last symbols are the result.",
    '"annb$aa"',
  ],
  bijectiveBwt: [
    "str",
    "Sort the rotations of all the Lyndon factors, each as if it\nwere repeated for ever. Their last symbols are the result.",
    '"annbaa"',
  ],
  circularSuffixArray: [
    "list[int]",
    "The positions at which the rotations start, from the smallest\nrotation to the largest. Equal ones go by position.",
    "[5, 3, 1, 0, 4, 2]",
  ],
  rotationBwt: [
    "tuple[str, int]",
    "The last symbols of the sorted rotations, and the first row\nthat equals the text.",
    '("nnbaaa", 3)',
  ],
  runs: [
    "list[tuple[int, int, int]]",
    "The (start, end, period) of each run: a stretch that holds its\nsmallest period at least twice, and that cannot be made longer\nwith that period.",
    "[(1, 6, 2)]",
  ],
};

/** @returns {[name: string, source: string][]} */
export function skeletons() {
  return Object.entries(KINDS).map(([kind, [type, meaning, example]]) => {
    const name = kind.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
    const source = `def ${name}(text: str) -> ${type}:
    """${meaning.replaceAll("\n", "\n    ")}

    ${name}("banana") == ${example}
    """
    result = ____  # your code goes here
    return result
`;
    return [kind, source];
  });
}
