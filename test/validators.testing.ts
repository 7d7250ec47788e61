// The programs that judge POD, man pages, DocBook and api.json.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import Ajv from "ajv";

const DOCBOOK = "/usr/share/xml/docbook/schema/rng/5.0/docbook.rng";

const runs = (command, ...args) => spawnSync(command, args).error === undefined;

/** Whether each Debian package, or what it provides, is there. */
const PACKAGES = {
  perl: () => runs("podchecker", "--help"),
  mandoc: () => runs("mandoc", "-V"),
  "libxml2-utils": () => runs("xmllint", "--version"),
  "docbook5-xml": () => existsSync(DOCBOOK),
};

const NEEDS = { pod: ["perl"], man: ["mandoc"], xml: ["libxml2-utils", "docbook5-xml"] };

const missing = (names) => names.filter((name) => !PACKAGES[name]());

export const missingValidators = () => missing(Object.keys(PACKAGES));

/** Skips a test, saying why, if a format's validator is missing. In CI that is a failure. */
export function needValidator(format, skip) {
  const absent = missing(NEEDS[format]).join(" and ");
  if (absent && process.env.CI) throw new Error(`Install ${absent}.`);
  if (absent) skip(`needs ${absent}`);
}

/** Everything that a format's validator says against its files in a folder. */
export function complaints(format, folder) {
  const files = filesOf(format, folder);
  if (files.length === 0) return [`there are no ${format} files`];
  const [command, ...flags] = {
    pod: ["podchecker"],
    man: ["mandoc", "-Tlint"],
    xml: ["xmllint", "--nonet", "--noout", "--relaxng", DOCBOOK],
  }[format];
  const { status, stdout, stderr } = run(command, [...flags, ...files], folder);
  const lines = (stdout + stderr).split("\n").filter((line) => !/^$|pod syntax OK\.$| validates$/.test(line));
  return status === 0 ? lines : [...lines, `${command} exited with ${status}`];
}

/** A file as its format's own tools show it to a reader, with single spaces. */
export function shownText(format, folder, file) {
  const [command, ...flags] = {
    pod: ["pod2text", "--utf8", "--quotes=none", "--width=9999"],
    man: ["mandoc", "-Tutf8", "-Owidth=999"],
    xml: ["xmllint", "--nonet", "--xpath", "string(/)"],
  }[format];
  // Bold and underlined letters are struck twice.
  return run(command, [...flags, file], folder)
    .stdout.replace(/.[\b]/gu, "")
    .replace(/\s+/g, " ");
}

/** What the published schema says against api.json, once it is made to refuse any field that it does not describe. */
export function schemaErrors(api) {
  const schema = JSON.parse(
    readFileSync(new URL("../dist/api.schema.json", import.meta.url), "utf8"),
    (_, value) =>
      value?.type === "object" && value.required ? { ...value, additionalProperties: false } : value,
  );
  const validate = new Ajv().compile(schema);
  return validate(api) ? [] : validate.errors;
}

export function filesOf(format, folder) {
  const extension = { pod: ".pod", man: ".3", xml: ".xml" }[format];
  return readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(extension));
}

function run(command, args, cwd) {
  return spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
}
