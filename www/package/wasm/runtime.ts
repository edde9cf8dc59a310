// A WebAssembly module that starts on first use, and starts afresh after a trap.
import { inflate } from "./inflate.js";

/** Memory never shrinks, so an instance that has grown past this is left to the garbage collector. */
const MOST_BYTES_KEPT = 256 * 2 ** 20;

export type Glue<Exports> = Exports & { initSync(from: { module: object }): { memory: { buffer: ArrayBuffer } } };

/** What scripts/package.mjs writes for each module. */
export interface Carrier<Exports> {
  size: number;
  deflated: string;
  bind(): Glue<Exports>;
}

export class Runtime<Exports> {
  private readonly carrier: Carrier<Exports>;
  private readonly mostBytesKept: number;
  private module?: object;
  private instance?: { exports: Exports; memory: { buffer: ArrayBuffer } };

  constructor(carrier: Carrier<Exports>, mostBytesKept = MOST_BYTES_KEPT) {
    this.carrier = carrier;
    this.mostBytesKept = mostBytesKept;
  }

  /** A new instance, which nothing else uses and which is never replaced. */
  instantiate() {
    this.module ??= new WebAssembly.Module(inflate(atob(this.carrier.deflated), this.carrier.size));
    const exports = this.carrier.bind();
    return { exports, memory: exports.initSync({ module: this.module }).memory };
  }

  /**
   * Runs `work` on the shared instance, which may be another one on the next call.
   * A refusal from Rust, and running out of memory on a text of `length` symbols, are thrown as a RangeError.
   */
  call<Result>(length: number, work: (exports: Exports) => Result): Result {
    // Past this, a size in bytes would wrap around on its way in.
    if (length >= 2 ** 31) throw tooLarge(length);
    const { exports, memory } = (this.instance ??= this.instantiate());
    try {
      return work(exports);
    } catch (error) {
      if (typeof error === "string") throw new RangeError(error, { cause: error });
      this.instance = undefined;
      throw error instanceof WebAssembly.RuntimeError || error instanceof RangeError ? tooLarge(length, error) : error;
    } finally {
      if (memory.buffer.byteLength > this.mostBytesKept) this.instance = undefined;
    }
  }
}

function tooLarge(length: number, cause?: unknown): RangeError {
  const advice = "use a shorter text, or the Rust library";
  return new RangeError(`a text of ${length} symbols is too large for WebAssembly's memory; ${advice}`, { cause });
}
