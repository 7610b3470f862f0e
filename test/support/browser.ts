import { chromium } from "playwright-core";
import { tool } from "./cli";

export const BROWSER = tool(
  "the browser",
  process.env.CHROME_PATH ?? "chromium",
  "chromium-browser",
  "google-chrome",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
);

export const launch = () =>
  chromium.launch({
    executablePath: BROWSER,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  });
