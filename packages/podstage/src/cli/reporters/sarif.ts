import { RULES } from "@podstage/checker";
import { VERSION } from "@podstage/engine";
import type { Finding } from "@podstage/model";

/** A SARIF 2.1.0 log. Files are to be given from the repository's root. */
export function sarifReport(findings: readonly Finding[]): string {
  const rules = RULES.map(({ id, summary, severity }) => ({
    id,
    shortDescription: { text: literal(summary) },
    fullDescription: { text: literal(summary) },
    help: {
      text: literal(
        `${summary} docs/rules.md in the podstage package shows a bad and a good example under "${id}".`,
      ),
    },
    defaultConfiguration: severity === "off" ? { enabled: false } : { level: severity },
  }));
  const results = findings.map(({ rule, severity, file, line, column, message }) => ({
    ruleId: rule,
    ...(rules.some(({ id }) => id === rule) && { ruleIndex: rules.findIndex(({ id }) => id === rule) }),
    level: severity,
    message: { text: literal(message) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: {
            uri: file.split("/").map(encodeURIComponent).join("/"),
            uriBaseId: "%SRCROOT%",
          },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
  }));
  const run = {
    tool: { driver: { name: "podstage", version: VERSION, rules } },
    columnKind: "utf16CodeUnits",
    results,
  };
  const $schema = "https://json.schemastore.org/sarif-2.1.0.json";
  return JSON.stringify({ $schema, version: "2.1.0", runs: [run] }, null, 2);
}

/** In SARIF, single braces mark a placeholder. */
function literal(text: string): string {
  return text.replace(/[{}]/g, "$&$&");
}
