// The one instance behind all the functions.
import { bind, deflated, size } from "./wasm/functions.js";
import { Runtime } from "./wasm/runtime.js";

export const engine = /* @__PURE__ */ new Runtime({ size, deflated, bind });
