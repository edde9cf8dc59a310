// Starts the page, or says why it cannot.
import { loadViews } from "./views.js";

const notice = /** @type {HTMLElement} */ (document.getElementById("loading"));
const { glue = "", wasm = "" } = /** @type {HTMLElement} */ (document.querySelector("script[data-glue]")).dataset;

// The page's Rust calls it by this name.
Object.assign(globalThis, { loadLyndonLabViews: loadViews });

/** @param {string} message */
function giveUp(message) {
  notice.textContent = message;
  notice.classList.add("message");
  notice.role = "alert";
}

if (typeof WebAssembly !== "object") {
  giveUp(
    "Lyndon Lab needs WebAssembly, which this browser lacks or has turned off. Turn it on, or use another browser.",
  );
} else {
  try {
    const { default: start } = await import(new URL(glue, document.baseURI).href);
    await start({ module_or_path: wasm });
    notice.remove();
  } catch (error) {
    giveUp(
      error instanceof WebAssembly.CompileError
        ? `This browser could not run Lyndon Lab’s WebAssembly. Try a browser from 2024 or later. (${error})`
        : `Lyndon Lab’s WebAssembly module did not load. Check your connection, and reload. (${error})`,
    );
  }
}
