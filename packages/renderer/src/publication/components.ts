// What counts as a user-interface component. No framework marks one, so these go by each one's conventions.
import { isCallable, resolved } from "@podstage/catalog";
import { type Item, lastName, type Signature } from "@podstage/model";

const RENDERED = /\b(?:JSX\.Element|React(?:Node|Element|Portal)|VNode|JSXNode)\b|^(?:JSX)?Element\b/;
const CLASS_DECORATOR = /^@(?:[\w$]+\.)*(?:(?:custom)?element|component|directive)\(/i;
const PROP_DECORATOR = /^@(?:[\w$]+\.)*(?:property|prop|attribute|attr|input)\b/i;

/** The parameter that has a function component's props. Such a function's name has a capital. */
export function propsParameter({ name }: Item, { doc: { fields } }: Signature): string | undefined {
  if (!/^\p{Lu}/u.test(lastName(name))) return undefined;
  const parameters = fields.filter((field) => field.tag === "param" && !field.name?.includes("."));
  if (parameters.some((field) => field.name === "props")) return "props";
  return RENDERED.test(fields.find(({ tag }) => tag === "return")?.type ?? "")
    ? parameters[0]?.name
    : undefined;
}

/** Whether a member is a component of its own, as `Menu.Item` is. */
export function isPart(member: Item): boolean {
  const { owner, name } = member;
  if (
    !owner ||
    owner.entry.kind === "class" ||
    !/^\p{Lu}/u.test(lastName(name)) ||
    !/^\p{Lu}/u.test(owner.name)
  )
    return false;
  return (
    (owner.entry.kind === "function" || owner.entry.kind === "const") && isCallable(resolved(member).entry)
  );
}

/** Its members are its props. */
export function isVueComponent({ entry }: Item): boolean {
  return (
    entry.kind === "const" &&
    /^const \S+: (?:[\w$]+\.)?Define(?:SetupFn)?Component</.test(entry.signatures[0]?.text ?? "")
  );
}

/** The props of a component that has them for members: Vue's, or the decorated properties of a decorated class. */
export function propMembers(item: Item): Item[] {
  if (isVueComponent(item)) return item.members;
  const isDecorated = (each: Item, pattern: RegExp): boolean =>
    resolved(each).entry.signatures.some(({ decorators }) => decorators?.some((text) => pattern.test(text)));
  if (item.entry.kind !== "class" || !isDecorated(item, CLASS_DECORATOR)) return [];
  return item.members.filter((member) => isDecorated(member, PROP_DECORATOR));
}
