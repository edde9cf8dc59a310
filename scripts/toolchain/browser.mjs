// The browsers that the tests drive.
import { installSystemPackages, isExecutable, onPath } from "./shell.mjs";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const MAC_FIREFOX = "/Applications/Firefox.app/Contents/MacOS/firefox";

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

/** The path of Firefox, installed if it is missing. */
export function firefox() {
  const find = () => process.env.FIREFOX || onPath("firefox-esr", "firefox") || [MAC_FIREFOX].find(isExecutable);
  if (!find()) installSystemPackages("One browser test needs Firefox (or set FIREFOX to its path).", ["firefox-esr"]);
  return find() ?? "";
}
