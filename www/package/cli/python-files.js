// Pyodide's files, under the names that the site has for them. Not every host knows the ending .mjs.
/** @type {Record<string, string>} */
export const PYTHON_FILES = {
  "pyodide.js": "pyodide.mjs",
  "pyodide.asm.js": "pyodide.asm.mjs",
  "pyodide.asm.wasm": "pyodide.asm.wasm",
  "pyodide-lock.json": "pyodide-lock.json",
  "python_stdlib.zip": "python_stdlib.zip",
};
