import { expect, test } from "vitest";
import { defineVocabulary, div, element, render, VocabularyError, vocabularyFromDtd } from "./index.ts";

const vocabulary = defineVocabulary(["Book", "dc:title", "br", "html"], ["xml:lang", "xml:space", "open"]);
const { Book, "dc:title": title, br } = vocabulary;

test("XML keeps its names, and none of HTML's rules", () => {
  expect(
    render(Book([title("A & B", { "xml:lang": "en" }), br("x"), vocabulary.html()], { open: true })),
  ).toBe(
    '<Book open="true">\n  <dc:title xml:lang="en">A &amp; B</dc:title>\n  <br>x</br>\n  <html/>\n</Book>',
  );
});

test("no white space is added beside text, or where it is to be preserved", () => {
  expect(render(Book(["a", Book(br())]))).toBe("<Book>a<Book><br/></Book></Book>");
  expect(render(Book(br(), { "xml:space": "preserve" }))).toBe('<Book xml:space="preserve"><br/></Book>');
});

test("what is outside the vocabulary is refused", async () => {
  expect(() => vocabulary.book).toThrow(
    "<book> is not in the vocabulary. Its elements: Book, dc:title, br, html.",
  );
  expect(() => Book("", { id: "a" })).toThrow('<Book> has no attribute "id"');
  expect(() => Book([[div("")]])).toThrow(VocabularyError);
  expect(() => Book(element("br"))).toThrow("This <br> is HTML's");
  expect((await vocabulary).Book).toBe(Book);
});

test("characters that XML cannot hold are refused", () => {
  expect(() => render(Book(title("\0")))).toThrow("XML cannot hold U+0000.");
  expect(() => render(Book(br(), { open: "\uD800" }))).toThrow("U+D800");
});

const DTD = `<?xml version="1.0"?>
<!-- <!ELEMENT old ANY> -->
<!ENTITY % lang "xml:lang NMTOKEN #IMPLIED">
<!ENTITY % common '%lang; id ID #IMPLIED'>
<!ENTITY % rule "<!ELEMENT rule EMPTY>">
<!ENTITY copy "&#169;">
<!ELEMENT note (line | rule)+>
<!ATTLIST note %common; kind (short | long) "short">
<!ATTLIST note width CDATA #FIXED "> 5%x; wide">
<!ELEMENT line (#PCDATA | rule)*>
%rule;`;

test("a DTD gives each element its own attributes and layout", () => {
  const notes = vocabularyFromDtd(DTD);
  const { note, line, rule } = notes;
  expect(Object.keys(notes)).toEqual(["note", "line", "rule"]);
  expect(render(note(line(rule()), { "xml:lang": "en" }))).toBe(
    '<note xml:lang="en">\n  <line><rule/></line>\n</note>',
  );
  expect(() => note("", { a: 1 })).toThrow("Its attributes: xml:lang, id, kind, width.");
  expect(() => line("", { id: "a" })).toThrow("Its attributes: none.");
  expect(() => rule("x")).toThrow("<rule> must be empty.");
});

const growing = Array.from({ length: 40 }, (_, n) => `<!ENTITY % e${n + 1} "%e${n};%e${n};">`).join("");

test.each([
  ["declares no element", ""],
  ['cannot be read from "<!ELEMENT a ANY"', "<!ELEMENT a ANY"],
  ["needs a name, a type and a default", "<!ELEMENT a ANY><!ATTLIST a id ID>"],
  ["%more; has no value", '<!ENTITY % more SYSTEM "more.dtd">%more;'],
  ["expand to too much text", `<!ENTITY % e0 "a">${growing}`],
])("a bad DTD: %s", (message, dtd) => {
  expect(() => vocabularyFromDtd(dtd)).toThrow(message);
});
