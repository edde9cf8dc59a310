// Takes the place of the package's engine.ts in the site's bundle: the page's own engine has the same functions.
import type { Exports } from "../package/generated/functions.js";

let exports: Exports | undefined;

export async function loadEngine() {
  if (exports) return;
  const module = await import(new URL("../engine.js", import.meta.url).href);
  await module.default();
  exports = module;
}

export const engine = {
  call<Result>(_length: number, work: (exports: Exports) => Result): Result {
    try {
      return work(exports as Exports);
    } catch (error) {
      throw typeof error === "string" ? new RangeError(error) : error;
    }
  },
};
