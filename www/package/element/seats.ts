// The places in which players are shown. All share one WebAssembly instance, and an empty one is used again.
import { bind, deflated, size, type Exports, type Mount } from "../wasm/element.js";
import { Runtime } from "../wasm/runtime.js";

let wasm: Exports | undefined;
const empty: Seat[] = [];

export class Seat {
  readonly root = Object.assign(document.createElement("div"), { className: "seat" });
  readonly mount: Mount;
  #onStep: (() => void) | undefined;

  private constructor() {
    wasm ??= new Runtime({ size, deflated, bind }).instantiate().exports;
    this.mount = new wasm.Mount(this.root, () => this.#onStep?.());
  }

  /** Throws if WebAssembly cannot start. */
  static take(onStep: () => void): Seat {
    const seat = empty.pop() ?? new Seat();
    seat.#onStep = onStep;
    return seat;
  }

  leave() {
    this.#onStep = undefined;
    this.root.remove();
    this.mount.clear();
    empty.push(this);
  }
}
