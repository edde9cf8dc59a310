// The second half of the page's WebAssembly, with the code of the views. scripts/split.mjs has cut it off.
const ADDRESS = new URL("views.wasm", import.meta.url);

/** @type {WebAssembly.Exports} */
let primary;
let isMissing = false;
/** How many functions were cut off. They have a table of their own, which this length tells from the others. */
let cutOff = 0;

/** @param {WebAssembly.Exports} exports */
export function setPage(exports) {
  primary = exports;
}

/** Resolves once every view can be shown. */
export async function loadViews() {
  if (!isMissing) return;
  const module = await WebAssembly.compile(await (await fetch(ADDRESS)).arrayBuffer());
  if (isMissing) await WebAssembly.instantiate(module, { primary });
  isMissing = false;
}

/** For a call that cannot wait, as when a file is dropped on a lesson. Only text can be fetched so. */
function loadViewsNow() {
  const request = new XMLHttpRequest();
  request.open("GET", ADDRESS, false);
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  const bytes = Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
  new WebAssembly.Instance(new WebAssembly.Module(bytes), { primary });
  isMissing = false;
}

/** What stands in the table for each function that was cut off, by its place there. A whole module imports none. */
export const placeholder = new Proxy(
  {},
  {
    get(_, place) {
      isMissing = true;
      cutOff = Math.max(cutOff, Number(place) + 1);
      return (/** @type {unknown[]} */ ...values) => {
        loadViewsNow();
        const tables = Object.values(primary).filter((value) => value instanceof WebAssembly.Table);
        return tables.find((table) => table.length === cutOff)?.get(Number(place))(...values);
      };
    },
  },
);
