// DEFLATE (RFC 1951), for the package's own modules. The platform's DecompressionStream cannot be called synchronously.

const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const END_OF_BLOCK = 256;

/** A canonical Huffman code: how many symbols have each length, and the symbols in the order of their codes. */
interface Code {
  counts: number[];
  symbols: number[];
}

function canonical(lengths: number[]): Code {
  const counts = Array.from({ length: 16 }, (_, length) => lengths.filter((each) => each === length).length);
  const symbols = [...lengths.keys()].filter((symbol) => lengths[symbol] > 0);
  return { counts, symbols: symbols.sort((a, b) => lengths[a] - lengths[b]) };
}

/** `packed` has a byte per character, and inflates to `size` bytes. */
export function inflate(packed: string, size: number): Uint8Array<ArrayBuffer> {
  const output = new Uint8Array(size);
  let position = 0;
  let written = 0;

  const bit = () => (packed.charCodeAt(position >> 3) >> (position++ & 7)) & 1;

  function bits(count: number): number {
    let value = 0;
    for (let place = 0; place < count; place++) value |= bit() << place;
    return value;
  }

  function decode({ counts, symbols }: Code): number {
    for (let length = 1, offset = 0, shorter = 0; length < counts.length; length++) {
      offset = 2 * offset + bit();
      if (offset < counts[length]) return symbols[shorter + offset];
      shorter += counts[length];
      offset -= counts[length];
    }
    throw new Error("lyndon-lab's WebAssembly is damaged; install the package again");
  }

  function fixedCodes(): Code[] {
    const literals = Array.from({ length: 288 }, (_, at) => (at < 144 || at >= 280 ? 8 : at < 256 ? 9 : 7));
    return [canonical(literals), canonical(Array(30).fill(5))];
  }

  function dynamicCodes(): Code[] {
    const [literals, distances, listed] = [bits(5) + 257, bits(5) + 1, bits(4) + 4];
    const codeLengths: number[] = Array(19).fill(0);
    for (const symbol of CODE_LENGTH_ORDER.slice(0, listed)) codeLengths[symbol] = bits(3);
    const lengthCode = canonical(codeLengths);
    const lengths: number[] = [];
    while (lengths.length < literals + distances) {
      const symbol = decode(lengthCode);
      if (symbol < 16) lengths.push(symbol);
      else if (symbol === 16) lengths.push(...Array(3 + bits(2)).fill(lengths.at(-1)));
      else lengths.push(...Array(symbol === 17 ? 3 + bits(3) : 11 + bits(7)).fill(0));
    }
    return [canonical(lengths.slice(0, literals)), canonical(lengths.slice(literals))];
  }

  /** Lengths and distances come in groups of `group` codes, each group with one more extra bit. */
  function magnitude(code: number, group: number): number {
    const extra = Math.floor(code / group) - 1;
    return extra < 1 ? code : ((group + (code % group)) << extra) + bits(extra);
  }

  function copyCompressed([literals, distances]: Code[]) {
    for (let symbol = decode(literals); symbol !== END_OF_BLOCK; symbol = decode(literals)) {
      if (symbol < END_OF_BLOCK) {
        output[written++] = symbol;
        continue;
      }
      const end = written + (symbol === 285 ? 258 : 3 + magnitude(symbol - 257, 4));
      const distance = 1 + magnitude(decode(distances), 2);
      for (; written < end; written++) output[written] = output[written - distance];
    }
  }

  function copyStored() {
    position = (position + 7) & ~7;
    const end = written + bits(16);
    position += 16;
    while (written < end) output[written++] = bits(8);
  }

  for (let isLast = 0; !isLast;) {
    isLast = bit();
    const type = bits(2);
    if (type === 0) copyStored();
    else copyCompressed(type === 1 ? fixedCodes() : dynamicCodes());
  }
  return output;
}
