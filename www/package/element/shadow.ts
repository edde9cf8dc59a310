// What a shadow root gets besides the player.
import { css } from "./styles.js";

/** A sheet serves only the document that made it, and an element can be moved into a frame's. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

export function adoptStyles(shadow: ShadowRoot) {
  const owner = shadow.ownerDocument;
  let sheet = sheets.get(owner);
  if (!sheet && owner.defaultView) {
    sheets.set(owner, (sheet = new owner.defaultView.CSSStyleSheet()));
    sheet.replaceSync(css);
  }
  if (sheet) shadow.adoptedStyleSheets = [sheet];
}

/** Stands in for a player that could not start. */
export function apology(error: unknown): HTMLElement {
  const textContent =
    typeof WebAssembly === "object"
      ? "Lyndon Lab’s WebAssembly could not start. It needs a browser from 2024 or later, and a page whose " +
        `Content-Security-Policy allows 'wasm-unsafe-eval'. (${String(error).slice(0, 160)})`
      : "Lyndon Lab needs WebAssembly, which this browser lacks or has turned off. Turn it on, or use another browser.";
  const [seat, lab, message] = ["seat", "lab", "message"].map((className) =>
    Object.assign(document.createElement("div"), { className }),
  );
  lab.append(Object.assign(message, { role: "alert", textContent }));
  seat.append(lab);
  return seat;
}
