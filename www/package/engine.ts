// The one instance behind all the functions.
import { carrier } from "./generated/functions.js";
import { Runtime } from "./runtime.js";

export const engine = /* @__PURE__ */ new Runtime(carrier);
