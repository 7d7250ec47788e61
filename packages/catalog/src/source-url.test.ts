import { expect, test } from "vitest";
import { repositoryUrl } from "./source-url.ts";

test.each([
  ["acme/lib", "https://github.com/acme/lib"],
  ["gitlab:acme/group/lib", "https://gitlab.com/acme/group/lib"],
  ["bitbucket:acme/lib", "https://bitbucket.org/acme/lib"],
  ["git+ssh://git@github.com/acme/lib.git#next", "https://github.com/acme/lib"],
  ["git@git.example.com:acme/lib.git", "https://git.example.com/acme/lib"],
  ["https://user:secret@git.example.com/acme/lib/", "https://git.example.com/acme/lib"],
  ["", ""],
])("the repository %j has the page %j", (url, page) => {
  expect(repositoryUrl({ repository: { url, directory: "" } })).toBe(page);
});
