const REFERENCES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** What XML 1.0 cannot hold, not even as a reference. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

/** An XML parser would read a tab or a line end in an attribute as a space. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, reference);
}

/** A script or a style sheet knows no references. What would end it early gets its own language's escape. */
export function escapeCode(code: string, name: "script" | "style"): string {
  return name === "script"
    ? code.replace(/<(?=\/script|!--)/gi, "\\u003C")
    : code.replace(/<(?=\/style)/gi, "\\3C ");
}

export function checkXml(markup: string): string {
  const point = NOT_XML.exec(markup)?.[0].codePointAt(0);
  if (point === undefined) return markup;
  throw new RangeError(`XML cannot hold U+${point.toString(16).toUpperCase().padStart(4, "0")}.`);
}

function reference(character: string): string {
  return REFERENCES[character] ?? `&#${character.charCodeAt(0)};`;
}
