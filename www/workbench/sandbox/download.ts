// Fetches Python from the site's own files, once.
import { Problem, type Start, type Support } from "../messages.js";

export type OnProgress = (words: string, share?: number) => void;

const FOLDER = new URL("../python/", import.meta.url).href;

let downloaded: { support: Support; start: Start } | undefined;

export async function download(onProgress: OnProgress, signal: AbortSignal) {
  if (downloaded) return downloaded;
  onProgress("Loading Python…", 0);
  const support: Support = await (await fetch(new URL("support.json", import.meta.url), { signal })).json();
  const total = Object.values(support.sizes).reduce((sum, size) => sum + size);
  let received = 0;

  async function fetchFile(name: string): Promise<[string, ArrayBuffer]> {
    const response = await fetch(FOLDER + name, { signal });
    if (response.status === 404) throw notIncluded(support.pyodideVersion);
    if (!response.ok || !response.body) throw new Error(`${name}: ${response.status}`);
    const [reader, chunks] = [response.body.getReader(), [] as BlobPart[]];
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      chunks.push(chunk.value);
      received += chunk.value.length;
      onProgress(`Loading Python: ${(received / 1e6).toFixed(1)} of ${(total / 1e6).toFixed(1)} MB…`, received / total);
    }
    return [name, await new Blob(chunks).arrayBuffer()];
  }

  const files = Object.fromEntries(await Promise.all(Object.keys(support.sizes).map(fetchFile)));
  return (downloaded = { support, start: { folder: FOLDER, files, modules: support.modules } });
}

function notIncluded(version: string): Problem {
  return new Problem(
    `This copy of Lyndon Lab came without Python. In the folder where you started it, run \`npm install pyodide@${version}\`, ` +
      "and then `npx lyndon-lab` again. Your code is kept.",
  );
}
