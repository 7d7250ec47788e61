export { codeKey } from "./code-key.ts";
export { stringContent, type Token, tokenize } from "./tokenize.ts";
