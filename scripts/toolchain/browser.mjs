// The browser that the tests drive.
import { installSystemPackages, isExecutable, onPath } from "./shell.mjs";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

function findChromium() {
  const installed = onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
  return process.env.CHROMIUM || installed || [MAC_CHROME].find(isExecutable);
}

function findDriver() {
  return process.env.CHROMEDRIVER || onPath("chromedriver");
}

/** The paths of Chromium and its WebDriver, installed if either is missing. */
export function chromium() {
  if (!findChromium() || !findDriver()) {
    installSystemPackages(
      "The browser tests need Chromium and chromedriver (or set CHROMIUM and CHROMEDRIVER to their paths).",
      ["chromium", "chromium-driver", "fonts-dejavu-core"],
    );
  }
  return { browser: findChromium() ?? "", driver: findDriver() ?? "" };
}
