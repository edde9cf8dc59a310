// The page's Web Worker. It answers a request with any number of `{ stage, share }`, and then with
// `{ [task]: result }` or `{ problem }`. The page cancels by ending the worker.

/**
 * @typedef {object} Request
 * @property {keyof typeof tasks} task
 * @property {File} file
 * @property {string} reading
 * @property {number} record
 * @property {Uint32Array} [ranks] A typed text, in place of a file.
 * @property {string} id The array to save, or the algorithm to race.
 * @property {string} format
 * @property {number} base
 * @property {number} start
 * @property {number} length
 * @property {number} aspect
 * @property {number} playable
 */

const loading = import(new URL("engine.js", import.meta.url).href).then(async (engine) => {
  await engine.default();
  return engine;
});
// The failure is reported with the first request.
loading.catch(() => {});

/** @param {string} stage @param {number} share */
const progress = (stage, share) => postMessage({ stage, share });

/** @param {Request} request */
async function read({ file, reading, record, ranks }) {
  progress("Starting", 0);
  const { Source } = await loading.catch((error) => {
    throw `The module that computes did not load. Check your connection, and try again. (${error})`;
  });
  if (ranks) return Source.of_ranks(ranks);
  progress("Reading the file", 0.05);
  const bytes = await file.arrayBuffer().catch(() => {
    throw "The file could not be read. It may be a folder, or have been moved or changed: open it again.";
  });
  progress("Decoding", 0.15);
  return Source.of_file(new Uint8Array(bytes), reading, record);
}

/** @type {{ summary(): string, window(...request: number[]): string }} */
let opened;

const tasks = {
  /** @param {Request} request */
  async open(request) {
    opened = (await read(request)).open({ progress });
    progress("Counting the lengths", 0.9);
    return JSON.parse(opened.summary());
  },

  /** @param {Request} request */
  window: ({ start, length, aspect, base, playable }) =>
    JSON.parse(opened.window(start, length, aspect, base, playable)),

  /** @param {Request} request */
  async save(request) {
    const { file, id, format, base, record } = request;
    const source = await read(request);
    progress("Computing the array", 0.3);
    /** @type {Blob[]} */
    const pieces = [];
    const write = (/** @type {Uint8Array<ArrayBuffer>} */ bytes) => pieces.push(new Blob([bytes]));
    source.save(id, format === "bin", base, { progress, write });
    const stem = file.name.replace(/(?<=.)\.[^.]*$/, "") + (record > 0 ? `.${record + 1}` : "");
    return { name: `${stem}.${id}.${format}`, blob: new Blob(pieces, { type: "application/octet-stream" }) };
  },

  /** @param {Request} request */
  async race(request) {
    const source = await read(request);
    progress("Running", 0.3);
    return JSON.parse(source.race(request.id));
  },
};

/** @param {unknown} error */
function explain(error) {
  if (typeof error === "string") return error;
  // Rust traps when an allocation fails, and panics when it asks for more than it can address.
  const isOutOfMemory = /unreachable|capacity overflow|out of memory|allocation failed/i.test(String(error));
  return isOutOfMemory
    ? "Out of memory: the browser does not give a page enough for this. Try a shorter text, or close other tabs."
    : `The computation stopped, which is a bug of ours. Please report it with this text. (${error})`;
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let waiting;

// Of the windows asked for while one was being drawn, only the last is still wanted.
addEventListener("message", (/** @type {MessageEvent<Request>} */ { data: request }) => {
  clearTimeout(waiting);
  waiting = setTimeout(async () => {
    try {
      postMessage({ [request.task]: await tasks[request.task](request) });
    } catch (error) {
      postMessage({ problem: explain(error) });
    }
  });
});

export {};
