// How long the workbench takes to find a bug and to record a long run, once Python has loaded.
import { position, startSite } from "../tests/browser/support.mjs";
import { listing, pressOn, program, start } from "../tests/browser/workbench.mjs";

export async function measureWorkbench() {
  const site = await startSite();
  const page = await site.open({ view: "code" });
  let seed = 1;
  const dna = (length) => Array.from({ length }, () => "acgt"[(seed = (seed * 48271) % 2147483647) % 4]).join("");
  const tasks = [
    ["The first run, with loading Python from this machine", { code: listing("sais"), text: "a" }, "Run"],
    ["Find my bug: prefix doubling, 20 lines", { code: program("doubling") }, "Find my bug"],
    ["Find my bug: SA-IS with its planted bug", { code: start("sais-bug") }, "Find my bug"],
    ["Run: SA-IS on 1,900 symbols", { code: listing("sais"), text: dna(1900) }, "Run"],
    ["Run: Kasai's algorithm on 2,000 symbols", { code: listing("kasai"), kind: "lcpArray", text: dna(2000) }, "Run"],
  ];
  console.log("\n## The workbench\n\n| From the link to the picture | Steps | Seconds |\n| --- | --- | --- |");
  for (const [name, fields, button] of tasks) {
    const begun = performance.now();
    await pressOn(page, fields, button);
    const seconds = (performance.now() - begun) / 1000;
    console.log(`| ${name} | ${(await position(page))[1].toLocaleString("en")} | ${seconds.toFixed(1)} |`);
  }
  await site.close();
}
