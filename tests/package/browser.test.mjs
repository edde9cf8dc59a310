import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { build, createServer } from "vite";
import { launchBrowser, openPage, serve } from "./support/browser.mjs";
import { installed, project } from "./support/installed.mjs";

const browser = await launchBrowser();
after(() => browser.close());

/** A page that computes one array itself, and another in a Web Worker. */
function app(name, specifier) {
  return project(name, {
    "index.html": '<!doctype html><title>Test</title><script type="module" src="./main.js"></script>',
    "main.js": `import { suffixArray } from "${specifier}";
      const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }) => {
        document.body.append(Object.assign(document.createElement("output"), { value: suffixArray("banana") + " " + data }));
      };`,
    "worker.js": `import { lyndonArray } from "${specifier}"; postMessage(lyndonArray("banana"));`,
  });
}

async function assertComputes(url) {
  const { page, errors } = await openPage(browser, url);
  assert.equal(await page.textContent("output"), "5,3,1,0,4,2 1,2,1,2,1,1");
  assert.deepEqual(errors, []);
}

test("a plain page and its worker need only an import, under a strict policy", async (t) => {
  app("plain", "/node_modules/lyndon-lab/pkg/index.js");
  const server = await serve(installed, { "Content-Security-Policy": "default-src 'self' 'wasm-unsafe-eval'" });
  t.after(server.close);
  await assertComputes(`${server.url}plain/`);
});

test("a Vite build needs no settings", async (t) => {
  const root = app("vite-build", "lyndon-lab");
  await build({ root, configFile: false, logLevel: "error" });
  const server = await serve(join(root, "dist"));
  t.after(server.close);
  await assertComputes(server.url);
});

test("Vite's dev server needs no settings", async (t) => {
  const root = app("vite-dev", "lyndon-lab");
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0 },
  });
  t.after(() => server.close());
  await server.listen();
  await assertComputes(server.resolvedUrls.local[0]);
});
