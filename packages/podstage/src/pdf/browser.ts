import { delimiter, join } from "node:path";
import { PodstageError } from "@podstage/model";
import { statOf } from "@podstage/project";

const COMMANDS = [
  "google-chrome-stable",
  "google-chrome",
  "chromium",
  "chromium-browser",
  "chrome",
  "microsoft-edge",
];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

/** The installed Chrome, Chromium or Edge, if there is one. `CHROME_PATH` names another. */
export function findBrowser(): string | undefined {
  const { CHROME_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH) {
    if (isFile(CHROME_PATH)) return CHROME_PATH;
    throw new PodstageError(
      `CHROME_PATH is ${CHROME_PATH}, which is not a file. Set it to the browser's executable.`,
    );
  }
  const folders = PATH.split(delimiter).filter((folder) => folder !== "");
  const programs = [PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA];
  return [
    ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...WINDOWS_APPS.flatMap((app) => programs.flatMap((folder) => (folder ? join(folder, app) : []))),
  ].find(isFile);
}

function isFile(path: string): boolean {
  return statOf(path)?.isFile() === true;
}
