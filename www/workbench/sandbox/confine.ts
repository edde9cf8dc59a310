// Leaves a worker nothing that reaches outside it. Python can get at every global of the worker's JavaScript.

const MAX_MEMORY_BYTES = 512 * 2 ** 20;
const PAGE_BYTES = 65_536;

/** The language's own objects, and the few of the browser's that Python needs. What browsers add later goes too. */
const KEPT = new Set(
  `Object Function Array Number Boolean String Symbol BigInt Date RegExp Promise Proxy Reflect JSON Math Map Set WeakMap
  WeakSet WeakRef FinalizationRegistry Iterator Error AggregateError EvalError RangeError ReferenceError SyntaxError
  TypeError URIError ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array
  Uint32Array Float16Array Float32Array Float64Array BigInt64Array BigUint64Array WebAssembly Infinity NaN undefined
  isFinite isNaN parseFloat parseInt globalThis constructor TextDecoder TextEncoder performance crypto console`.split(
    /\s+/,
  ),
);

/** Only a Content-Security-Policy can stop `import()`, and one that refuses `eval` is the sign that it is in force. */
export function requirePolicy() {
  try {
    new Function("");
  } catch {
    return;
  }
  throw new Error("this browser does not hold the worker to the page’s Content-Security-Policy");
}

export function removeGlobals() {
  for (let holder = globalThis; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder).filter((name) => !KEPT.has(name))) {
      const value = Object.getOwnPropertyDescriptor(holder, name)?.value;
      // Some constants cannot be deleted.
      if (!Reflect.deleteProperty(holder, name) && typeof value !== "number")
        throw new Error(`${name} cannot be removed`);
    }
  }
}

/** Python raises MemoryError when its memory cannot grow. */
export function limitMemory() {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages: number) {
    if (this.buffer.byteLength + pages * PAGE_BYTES > MAX_MEMORY_BYTES) throw new RangeError("the limit is reached");
    return grow.call(this, pages);
  };
}
