import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import * as definitions from "./support/definitions.mjs";
import { load } from "./support/installed.mjs";

const lab = await load("lyndon-lab");
const { allStrings, plain } = definitions;

const HARD = [
  "ccccccc",
  "dcba",
  "cacacaca",
  "x$y$$z$",
  "\0a\0\0",
  "abaababaabaababaababa",
  "naïve ÿ".repeat(10),
  "日本語日本",
];
const TEXTS = [...allStrings("abc", 5), ...HARD];
const KINDS = [
  "suffixArray",
  "inverseSuffixArray",
  "lcpArray",
  "lyndonArray",
  "lyndonFactorization",
  "bwt",
  "bijectiveBwt",
  "runs",
  "lyndonForest",
  "circularSuffixArray",
];
const codePoints = (text) => Array.from(text, (symbol) => symbol.codePointAt(0));

for (const name of [...KINDS, "lyndonFactors", "minimalRotation", "isLyndonWord"]) {
  test(`${name} meets its definition, by default and by each algorithm`, () => {
    const kind = name === "lyndonFactors" ? "lyndonFactorization" : name;
    const ids = lab.algorithms().flatMap(({ id, computes }) => (computes.includes(kind) ? [id] : []));
    for (const text of TEXTS) {
      const expected = definitions[name](text);
      for (const algorithm of [undefined, ...ids]) {
        assert.deepEqual(plain(lab[name](text, { algorithm })), expected, `${algorithm} on ${text}`);
      }
    }
  });
}

test("those tests reach every algorithm that takes only a text", () => {
  const untested = lab.algorithms().filter(({ computes }) => !computes.some((kind) => KINDS.includes(kind)));
  assert.deepEqual(
    untested.map(({ id }) => id),
    ["sa-search", "backward-search", "lyndon-words"],
  );
});

test("the caller owns the list of algorithms", () => {
  const before = structuredClone(lab.algorithms());
  lab.algorithms().reverse()[0].computes.pop();
  assert.deepEqual(lab.algorithms(), before);
});

test("both transforms invert, in any order", () => {
  for (const text of [...TEXTS, "😀😁😀", "\ufeffa", "ab".repeat(20_000), "日本語".repeat(9000)]) {
    for (const options of [undefined, { order: "reverse" }]) {
      assert.equal(lab.inverseBwt(lab.bwt(text, options), options), text);
      assert.equal(lab.inverseBijectiveBwt(lab.bijectiveBwt(text, options), options), text);
    }
  }
});

test("an order is a renaming of the symbols", () => {
  const rename = (text, from, to) => Array.from(text, (symbol) => to[from.indexOf(symbol)]).join("");
  for (const text of allStrings("abc", 4)) {
    for (const [order, letters] of [
      ["bca", "bca"],
      ["reverse", "cba"],
      [codePoints("c😀ab"), "cab"],
    ]) {
      const renamed = rename(text, letters, "abc");
      assert.deepEqual(plain(lab.lyndonArray(text, { order, algorithm: "tau" })), definitions.lyndonArray(renamed));
      assert.deepEqual(plain(lab.suffixArray(text, { order })), definitions.suffixArray(renamed));
      assert.equal(lab.bwt(text, { order }).last, rename(definitions.bwt(renamed).last, "abc", letters));
      assert.equal(lab.lyndonFactors(text, { order }).join(""), text);
    }
  }
});

test("results have the text's own type", () => {
  for (const type of [Uint8Array, Uint16Array, Uint32Array, Array]) {
    const make = (text) => type.from(codePoints(text));
    assert.deepEqual(lab.lyndonFactors(make("banana")), ["b", "an", "an", "a"].map(make));
    assert.deepEqual(lab.bwt(make("banana"), { algorithm: "sais" }).last, make("annbaa"));
    assert.deepEqual(lab.inverseBijectiveBwt(make("annbaa")), make("banana"));
    assert.deepEqual([...lab.lyndonWords(make("ab"), 2)], ["a", "ab", "b"].map(make));
  }
});

test("wide alphabets give the same result, however many symbols they have", () => {
  for (const letters of [3, 256, 257, 900]) {
    const symbols = Uint16Array.from({ length: 2000 }, (_, at) => 300 + ((at < letters ? at : at * at) % letters));
    assert.equal(new Set(symbols).size, letters);
    const text = String.fromCharCode(...symbols);
    assert.deepEqual(plain(lab.suffixArray(symbols)), definitions.suffixArray(text));
    assert.deepEqual(lab.bwt(text), definitions.bwt(text));
  }
  assert.deepEqual(plain(lab.suffixArray([4294967295, 0, 4294967295])), [1, 2, 0]);
  assert.deepEqual(lab.bwt([4294967295, 0], { order: "reverse" }).last, [0, 4294967295]);
});

test("positions count code points, and a lone surrogate is one", () => {
  assert.deepEqual(plain(lab.suffixArray("😀\uffff\ud800")), [2, 1, 0]);
  assert.deepEqual(lab.lyndonFactors("😁😀😁\ud800"), ["😁", "😀😁", "\ud800"]);
});

test("views, Buffers and arrays of another realm are texts", () => {
  const view = Uint8Array.from(codePoints("__banana__")).subarray(2, 8);
  const foreign = [8, 16, 32].map((bits) => runInNewContext(`Uint${bits}Array.of(2, 1, 3, 1, 3, 1)`));
  for (const text of [view, Buffer.from("banana"), ...foreign]) {
    assert.deepEqual(plain(lab.suffixArray(text)), [5, 3, 1, 0, 4, 2]);
    assert.deepEqual(plain(lab.lyndonFactorization(text)), [0, 1, 3, 5, 6]);
  }
});

test("the caller owns each result", () => {
  const text = Buffer.from("banana");
  const sa = lab.suffixArray(text);
  lab.lyndonFactors(text)[0].fill(0);
  lab.suffixArray("x".repeat(1_000_000));
  assert.deepEqual([text.toString(), sa.buffer.byteLength, plain(sa)], ["banana", 24, [5, 3, 1, 0, 4, 2]]);
});

test("occurrences finds each match, ascending", () => {
  for (const text of [...allStrings("ab", 6), "😀a😀ab"]) {
    for (const pattern of [...allStrings("ab", 3), "😀a", "\ud83d"]) {
      const symbols = [...text];
      const expected = [...symbols.keys()].filter((at) =>
        [...pattern].every((symbol, offset) => symbols[at + offset] === symbol),
      );
      for (const algorithm of [undefined, "sa-search", "backward-search"]) {
        assert.deepEqual(
          lab.occurrences(text, lab.suffixArray(text), pattern, { algorithm }),
          Uint32Array.from(expected),
        );
      }
    }
  }
});

test("lyndonWords lists the words in order, lazily", () => {
  assert.deepEqual([...lab.lyndonWords("abc", 5)], allStrings("abc", 5).filter(definitions.isLyndonWord).sort());
  assert.deepEqual([...lab.lyndonWords("ba", 2)], ["b", "ba", "a"]);
  assert.deepEqual([...lab.lyndonWords("", 3), ...lab.lyndonWords("ab", 0)], []);
  const [first, second] = lab.lyndonWords("ab", 1000);
  assert.deepEqual([first, second], ["a", `${"a".repeat(999)}b`]);
});

test("tauReduce gives the pairs' ranks and starts", () => {
  assert.deepEqual(plain(lab.tauReduce("abbabab")), { reduced: [0, 1, 0, 0], positions: [0, 2, 3, 5] });
  assert.deepEqual(plain(lab.tauReduce("")), { reduced: [], positions: [] });
});

test("a tree as deep as its text overflows no stack", () => {
  let depth = 0;
  for (let [node] = lab.lyndonForest(`${"a".repeat(300_000)}b`); node.right; node = node.right) depth++;
  assert.equal(depth, 300_000);
});
