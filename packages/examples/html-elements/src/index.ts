/**
 * Builds HTML and XML from nested calls.
 * @module
 */
export type { Attributes, AttributeValue, GlobalAttributes } from "./attributes.ts";
export * from "./document.ts";
export * from "./dtd.ts";
export * from "./forms.ts";
export * from "./lists.ts";
export { type Content, Element, element, Raw, type Syntax } from "./nodes.ts";
export * from "./render.ts";
export * from "./text.ts";
export { type Builder, defineVocabulary, type Vocabulary, VocabularyError } from "./vocabulary.ts";
