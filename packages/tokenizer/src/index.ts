export { codeKey } from "./code-key.ts";
export { readMember, withModifiers } from "./member-text.ts";
export { stringContent, type Token, tokenize } from "./tokenize.ts";
export { substitute, withTypeArguments } from "./type-arguments.ts";
export { isOpenEnded, oneLine, outerTokens, readReference, splitType } from "./type-text.ts";
