// vitest's global set-up. It installs the programs that the machine lacks, before any test, as apt takes a lock.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { chromium } from "playwright-core";
import { findBrowser } from "../packages/podstage/src/pdf/browser.ts";
import { missingValidators } from "./validators.testing.ts";

export function browserPath() {
  return findBrowser() ?? (existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined);
}

export function firefoxPath() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => [join(folder, "firefox-esr"), join(folder, "firefox")]).find(existsSync);
}

/** Uses Debian's packages as root, or in CI through sudo. Failing that, the browser is Playwright's own download. */
export function setup() {
  const wanted = [...missingValidators(), ...(browserPath() ? [] : ["chromium", "fonts-liberation"])];
  // Firefox has a turn of its own, as a system that lacks the package would then install none of the others.
  const turns = [wanted, firefoxPath() ? [] : ["firefox-esr"]].filter((names) => names.length > 0);
  const asRoot = process.getuid?.() === 0 ? ["env"] : process.env.CI && ["sudo", "-n"];
  if (turns.length > 0 && asRoot && !spawnSync("apt-get", ["--version"]).error) {
    const [command, ...flags] = [...asRoot, "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"];
    spawnSync(command, [...flags, "update"], { stdio: "inherit" });
    for (const names of turns)
      spawnSync(command, [...flags, "install", "-y", "--no-install-recommends", ...names], {
        stdio: "inherit",
      });
  }
  if (!browserPath()) {
    const playwright = dirname(createRequire(import.meta.url).resolve("playwright-core"));
    spawnSync(process.execPath, [join(playwright, "cli.js"), "install", "chromium"], { stdio: "inherit" });
  }
  const absent = [
    ...missingValidators(),
    ...(browserPath() ? [] : ["chromium"]),
    ...(firefoxPath() ? [] : ["firefox"]),
  ];
  if (absent.length > 0) console.warn(`Some tests need: ${absent.join(", ")}.`);
}
