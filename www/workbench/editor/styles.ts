// The editor's colours, and its styles in a form that a Content-Security-Policy allows.
import { syntaxHighlighting } from "@codemirror/language";
import { StyleModule } from "style-mod";
import { HIGHLIGHTER } from "./syntax.js";

const sheets = new Map<StyleModule, CSSStyleSheet>();

// CodeMirror would put its rules in a `style` element, which `default-src 'self'` refuses.
StyleModule.mount = (_root, modules) => {
  for (const module of [modules].flat().filter((module) => !sheets.has(module))) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(module.getRules());
    sheets.set(module, sheet);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  }
};

export const colours = syntaxHighlighting(HIGHLIGHTER);
