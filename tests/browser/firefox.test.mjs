// Playwright needs a Firefox of its own, so Puppeteer drives the ordinary one.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { firefox } from "../../scripts/toolchain/browser.mjs";
import { root } from "../../scripts/toolchain/shell.mjs";
import { WIDE, serveSite } from "./support.mjs";

test("typing, stepping, reloading and playing work in Firefox", async (context) => {
  const site = await serveSite();
  context.after(site.close);
  const options = { browser: "firefox", executablePath: firefox(), defaultViewport: WIDE, timeout: 120_000 };
  const browser = await puppeteer.launch(options);
  context.after(() => browser.close());

  const page = await browser.newPage();
  await page.goto(`${site.url}#algorithm=induce-next-prev&text=&base=1&speed=50`);
  await (await page.waitForSelector("[aria-label=Text]")).type("banana$");
  await page.click('[aria-label="Next step"]');
  await page.keyboard.press("ArrowRight");
  await page.waitForFunction(() => location.hash.includes("text=banana%24&base=1&step=2"));
  await page.reload();
  await (await page.waitForSelector(".play")).click();
  await page.waitForSelector(".result");
  const results = await page.$$eval(".result", (lines) => lines.map((line) => line.textContent));
  assert.deepEqual(results, ["SA = 7 6 4 2 1 5 3", "LA = 1 2 1 2 1 1 1"]);
  await page.screenshot({ path: join(root, "target/firefox.png") });
});
