// From a text that fails to a minimal one.

/** Shrinking stops here, with the smallest text so far. */
const MOST_TRIES = 20_000;

/** Removes and lowers symbols for as long as the text still fails. */
export async function shrink(start: number[], minLength: number, fails: (text: number[]) => Promise<boolean>) {
  let text = start;
  let tries = 0;

  async function adopt(candidate: number[]): Promise<boolean> {
    if (candidate.length < minLength || tries++ >= MOST_TRIES || !(await fails(candidate))) return false;
    text = candidate;
    return true;
  }

  async function removeStretches() {
    for (let size = text.length; size > 0; size = size > 4 ? size >> 1 : size - 1) {
      // Short stretches are tried at every position, so that one period can go from anywhere.
      for (let at = 0; at + size <= text.length && text.length - size >= minLength && tries < MOST_TRIES;) {
        if (!(await adopt([...text.slice(0, at), ...text.slice(at + size)]))) at += size > 4 ? size : 1;
      }
    }
  }

  async function lowerLetters() {
    const used = [...new Set(text)].sort((a, b) => a - b);
    if (used.some((letter, rank) => letter !== rank)) await adopt(text.map((letter) => used.indexOf(letter)));
    for (const letter of new Set(text)) {
      for (let lower = 0; lower < letter; lower++) {
        if (await adopt(text.map((each) => (each === letter ? lower : each)))) break;
      }
    }
  }

  async function lowerSymbols() {
    for (let at = 0; at < text.length && tries < MOST_TRIES; at++) {
      for (let lower = 0; lower < text[at]; lower++) {
        await adopt(text.map((letter, position) => (position === at ? lower : letter)));
      }
    }
  }

  for (let before; before !== text;) {
    before = text;
    await lowerLetters();
    await removeStretches();
    await lowerSymbols();
  }
  return text;
}
