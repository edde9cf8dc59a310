// Real texts for the benchmark. They come from Debian's packages, which are unpacked but not installed.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { cache, onPath, say, succeeds } from "../scripts/toolchain/shell.mjs";

const TEXTS = [
  { name: "genome", debian: "bowtie-examples", packed: /NC_008253\.fna\.gz$/ },
  { name: "genomes", debian: "kleborate-examples", packed: /\.fna\.xz$/ },
  { name: "english", debian: "dict-gcide", packed: /gcide\.dict\.dz$/ },
];

/** The paths of those that this machine can get. */
export function realTexts() {
  const folder = join(cache, "texts");
  mkdirSync(folder, { recursive: true });
  return TEXTS.flatMap((text) => {
    const file = join(folder, text.name);
    if (existsSync(file) || fetchText(text, file)) return [file];
    say(`Going on without "${text.name}": apt-get could not download ${text.debian}. Name files to measure others.`);
    return [];
  });
}

/** @param {(typeof TEXTS)[number]} text @param {string} file */
function fetchText({ debian, packed }, file) {
  if (!onPath("apt-get") || !onPath("xz")) return false;
  const cwd = mkdtempSync(`${file}-`);
  const isUnpacked =
    succeeds(["apt-get", "download", debian], { cwd }) &&
    succeeds(["dpkg-deb", "-x", readdirSync(cwd)[0], "."], { cwd });
  const paths = readdirSync(cwd, { recursive: true, encoding: "utf8" }).filter((path) => packed.test(path));
  const parts = paths.sort().map((path) => symbolsOf(join(cwd, path)));
  rmSync(cwd, { recursive: true });
  if (isUnpacked && parts.length > 0) writeFileSync(file, Buffer.concat(parts));
  return existsSync(file);
}

/** Of a FASTA file, only the bases. @param {string} path */
function symbolsOf(path) {
  const bytes = path.endsWith(".xz")
    ? execFileSync("xz", ["--decompress", "--stdout", path], { maxBuffer: Infinity })
    : gunzipSync(readFileSync(path));
  return path.includes(".fna.") ? Buffer.from(bytes.toString("latin1").replace(/^>.*|\n/gm, ""), "latin1") : bytes;
}
