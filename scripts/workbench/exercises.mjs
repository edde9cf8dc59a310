// Two exercises for each of four lessons, made from their listings: one with blanks, and one with a bug.
import { assemble, sourceOf } from "../listings/assemble.mjs";
import { fail } from "../toolchain/shell.mjs";

/**
 * Each edit is a piece of the listing and what takes its place. A blank's comment says what the line is for.
 * @type {Record<string, { blanks: [string, string][], bug: [string, string][] }>}
 */
export const EXERCISES = {
  duval: {
    blanks: [
      ["if j == n or T[j] < T[i]:", "if j == n or ____:  # T[j] ends the repetition"],
      ["i = k\n", "i = ____  # T[k:j + 1] is one Lyndon word now\n"],
      ["i += 1\n", "i = ____  # the repetition goes on\n"],
      ["while k <= i:", "while ____:  # a whole copy of the word is left"],
    ],
    // The factor starts at k, but the cursor is sent back to the start of the text.
    bug: [["i = k\n", "i = 0\n"]],
  },
  sais: {
    blanks: [
      ["is_s[i] = is_s[i + 1]", "is_s[i] = ____  # equal symbols decide nothing"],
      ["if j == 0 or is_s[j - 1]:", "if j == 0 or ____:  # not for this scan"],
      ["SA[head[T[j - 1]]] = j - 1", "SA[____] = j - 1  # the front of its bucket"],
      ["SA[tail[T[j - 1]]] = j - 1", "SA[____] = j - 1  # the back of its bucket"],
      ["sorted_LMS.append(LMS[k])", "sorted_LMS.append(____)  # back to a position of T"],
    ],
    // The seeds go to the buckets' tails in the wrong order.
    bug: [["for i in reversed(suffixes):", "for i in suffixes:"]],
  },
  "induce-next-prev": {
    blanks: [
      ["LA[j] = NEXT[j] - j", "LA[j] = ____  # up to the next smaller suffix"],
      ["NEXT[PREV[j]] = NEXT[j]", "NEXT[____] = ____  # the left neighbour skips j"],
      ["PREV[NEXT[j]] = PREV[j]", "PREV[____] = ____  # the right neighbour skips j"],
    ],
    // Position 0 is taken for "none".
    bug: [["if PREV[j] >= 0:", "if PREV[j] > 0:"]],
  },
  tau: {
    blanks: [
      ["if i + 2 < len(T) and T[i] > T[i + 1] <= T[i + 2]:", "if i + 2 < len(T) and ____:  # i + 1 is a valley"],
      ["j = black[k + reduced_LA[k] - 1]  # the word's last pair", "j = black[____]  # the word's last pair"],
      ["if j + 1 < len(T) and T[j + 1] > T[i]:", "if j + 1 < len(T) and ____:  # the whole pair belongs"],
    ],
    // A valley with a flat floor is missed.
    bug: [["T[i] > T[i + 1] <= T[i + 2]", "T[i] > T[i + 1] < T[i + 2]"]],
  },
};

const TASKS = {
  blanks: "# Exercise: put code in place of each blank, and press Find my bug.\n",
  bug: "# Exercise: one line is wrong. Press Find my bug, and mend it.\n",
};

/** @returns {[name: string, source: string][]} */
export function exercises() {
  return Object.entries(EXERCISES).flatMap(([id, edits]) =>
    /** @type {const} */ (["blanks", "bug"]).map((sort) => {
      let source = sourceOf(assemble(id));
      for (const [piece, replacement] of edits[sort]) {
        if (source.split(piece).length !== 2) fail(`The listing ${id} must have this exactly once: ${piece}`);
        source = source.replace(piece, replacement);
      }
      return /** @type {[string, string]} */ ([`${id}-${sort}`, TASKS[sort] + source]);
    }),
  );
}
