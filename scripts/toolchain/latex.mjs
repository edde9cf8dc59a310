// The TeX that compiles the exports in the tests.
import { installSystemPackages, onPath, output } from "./shell.mjs";

const FILES = ["standalone.cls", "beamer.cls", "tikz.sty", "lmodern.sty"];
const PACKAGES = ["texlive-latex-recommended", "texlive-latex-extra", "texlive-pictures", "lmodern", "poppler-utils"];

/** Installs pdflatex and pdftotext if they are missing. */
export function latex() {
  if (onPath("pdflatex") && onPath("pdftotext") && FILES.every((file) => output(["kpsewhich", file]))) return;
  installSystemPackages("The tests compile the LaTeX exports.", PACKAGES);
}
