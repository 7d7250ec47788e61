export { codeKey } from "./code-key.ts";
export { stringContent, type Token, tokenize } from "./tokenize.ts";
export {
  isOpenEnded,
  oneLine,
  outerTokens,
  readReference,
  splitType,
  type TypeReference,
  withTypeArguments,
} from "./type-text.ts";
