// The documents of rxjs, and of the inputs that documentation tools get wrong.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { copyLibrary, LIBRARIES } from "../scripts/libraries.ts";
import { REPOSITORY } from "./project.testing.ts";
import { sharedProject } from "./published.testing.ts";
import { complaints, filesOf, needValidator, schemaErrors, shownText } from "./validators.testing.ts";

const projects = { rxjs: sharedProject(), cases: sharedProject() };
const { rxjs, cases } = projects;

beforeAll(() => {
  copyLibrary("rxjs", LIBRARIES.rxjs, rxjs.root);
  const fixtures = join(REPOSITORY, "stage-fixtures/extract");
  const exports = Object.fromEntries(
    readdirSync(fixtures).map((name) => [`./${name}`, `./src/${name}/index.ts`]),
  );
  cases.write({ "package.json": JSON.stringify({ name: "cases", type: "module", exports }) });
  cpSync(fixtures, cases.path("src"), { recursive: true });
  for (const project of [rxjs, cases]) project.ok("build", "--format", "pod,man,json,xml");
});

describe.for(Object.keys(projects))("%s", (name) => {
  const project = projects[name];

  test.for(["pod", "man", "xml"])("the %s validator has no complaint", (format, { skip }) => {
    needValidator(format, skip);
    expect(complaints(format, project.path("docs/stage3"))).toEqual([]);
  });

  test("pod2man and pod2html convert every page", ({ skip }) => {
    needValidator("pod", skip);
    for (const file of filesOf("pod", project.path("docs/stage3"))) {
      for (const command of ["pod2man", "pod2html"]) {
        const { status, stdout, stderr } = project.exec(command, [`docs/stage3/${file}`]);
        expect({ status, stderr }, `${command} ${file}`).toEqual({ status: 0, stderr: "" });
        expect(stdout).toContain("NAME");
      }
    }
  });

  test("api.json fits its schema", () => {
    expect(schemaErrors(JSON.parse(project.read("docs/stage3/api.json")))).toEqual([]);
  });
});

test("rxjs's POD links to sections, also of other pages, and shows no tag", () => {
  expect(rxjs.read("docs/stage3/rxjs.pod")).toContain(
    'C<L<OperatorFunction|/"OperatorFunction">E<lt>T, RE<gt>>',
  );
  expect(rxjs.read("docs/stage3/rxjs-operators.pod")).toContain('=item L<C<map>|rxjs/"map">');
  // rxjs has a few links in code spans, which are code.
  expect(rxjs.read("docs/stage3/rxjs.pod").match(/(?<!C<)\{@link.*|- @\w+.*/g)).toBeNull();
});

test("a nested list is one in POD", () => {
  expect(cases.read("docs/stage3/cases-lists.pod").replace(/\n+/g, " ")).toContain(
    "=over 4 =item 1. wash =over 4 =item * cold first =back =item 2. dry =back",
  );
});

test("a type and a value of one name have a POD section each", () => {
  const pod = cases.read("docs/stage3/cases-one-name-two-declarations.pod");
  expect(pod.match(/^=head2 .*/gm)).toEqual(["=head2 Metres (type)", "=head2 Metres (function)"]);
  expect(pod).toContain('=item L<C<Metres>|/"Metres (type)">');
});

test.for([
  ["pod", "pod"],
  ["man", "3"],
  ["xml", "xml"],
])("hard prose reads as written in %s", ([format, extension], { skip }) => {
  needValidator(format, skip);
  const shown = (name) => shownText(format, cases.path("docs/stage3"), `cases-${name}.${extension}`);
  expect(shown("mdx-and-vue-syntax-in-prose")).toContain(
    "Turns Set<Tag> into {count} rows when n <5, using {{ row.id }}.",
  );
  expect(shown("pipes")).toMatch(/cut\(saved \|\| null\);.*either \| or a tab/);
  expect(shown("at-sign-that-is-not-a-tag")).toMatch(/Ships in @acme\/memo.*class Sums \{ @remember total/);
  expect(shown("default-export")).toContain('The default export: import Kettle from "cases/default-export";');
});
