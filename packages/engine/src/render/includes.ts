// `{@includeCode}` and `{@include}` in guides and READMEs. Those in comments are filled in by extraction.
import { dirname, resolve } from "node:path";
import { isHiddenPath, withIncludes } from "@podstage/markdown";
import type { Finding } from "@podstage/model";
import { type FileView, readText, relativePath } from "@podstage/project";

/**
 * A page's Markdown with what it includes, and a warning for each tag that stays as it is.
 * @param file - The page's own, which the tags' paths are relative to. It is absolute.
 */
export function fillIncludes(
  files: FileView,
  root: string,
  file: string,
  markdown: string,
): { text: string; findings: Finding[] } {
  const findings: Finding[] = [];
  const read = (path: string): string | undefined => {
    const real = files.realPath(resolve(dirname(file), path));
    return real && !isHiddenPath(relativePath(root, real)) ? readText(files, root, real) : undefined;
  };
  const refuse = (message: string, tag: string): void => {
    const lines = (readText(files, root, file)?.split(tag, 1)[0] ?? "").split("\n");
    const place = {
      file: relativePath(root, file),
      line: lines.length,
      column: (lines.at(-1)?.length ?? 0) + 1,
    };
    findings.push({ rule: "unread-tag", severity: "warning", ...place, message });
  };
  return { text: withIncludes(markdown, read, refuse), findings };
}
