// Python cut into coloured pieces. It is done once, here, so that no visitor downloads a parser.
import { highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/python";
import { HIGHLIGHTER } from "../../www/workbench/editor/syntax.js";

/** Each line's pieces. @param {string} source */
export function highlight(source) {
  /** @type {{ text: string, syntax: string }[][]} */
  const lines = [[]];
  /** @param {string} text @param {string} classes */
  const put = (text, classes) => lines[lines.length - 1].push({ text, syntax: classes || "plain" });
  highlightCode(source, parser.parse(source), HIGHLIGHTER, put, () => lines.push([]));
  return lines;
}
