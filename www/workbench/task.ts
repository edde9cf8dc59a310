// One press of a button: the program loaded into Python, and the way to stop it.
import { loadEngine } from "./engine.js";
import type { Called, Requests, Support } from "./messages.js";
import { download, type OnProgress } from "./sandbox/download.js";
import { Python } from "./sandbox/python.js";
import type { Order } from "./types.js";

export interface Task extends Order {
  /** The function that takes the text, or null for a script. */
  entry: string | null;
  /** What else was assumed about the program, in words. */
  remark: string;
  listings: Support["listings"];
  onProgress: OnProgress;
  ask: Python["ask"];
  /** With the sentinel, if the program is to get one. */
  call(input: string): Promise<Called>;
}

let starting: Promise<Python> | undefined;

const snakeCase = (kind: string) => kind.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

export async function startTask(order: Order, onProgress: OnProgress, signal: AbortSignal): Promise<Task> {
  const [{ support, start }] = await Promise.all([download(onProgress, signal), loadEngine()]);
  if (!(await starting?.catch(() => undefined))?.isAlive) {
    onProgress("Starting Python…");
    starting = Python.start(start);
  }
  const python = await (starting as Promise<Python>);
  signal.addEventListener("abort", () => python.stop(signal.reason));

  function ask<Name extends keyof Requests>(name: Name, ...values: Parameters<Requests[Name]>) {
    signal.throwIfAborted();
    return python.ask(name, ...values);
  }

  const loaded = await ask("load", order.code, snakeCase(order.kind));
  return { ...order, ...loaded, listings: support.listings, onProgress, ask, call: (input) => ask("call", input) };
}
