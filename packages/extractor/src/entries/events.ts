// JSDoc's events, which exist only as comments: `@event Kiln#hot`.

import { type DeclarationGroup, declaredEvent, declaredName, hasTag } from "@podstage/compiler";
import type { Entry, Field } from "@podstage/model";
import { positionAt, remember, warning } from "@podstage/model";
import type { SourceFile } from "typescript/ast";
import type { Context } from "./context.ts";
import { finish } from "./draft.ts";

const DOC_COMMENT = /\/\*\*[\s\S]*?\*\//g;

/** The events that comments anywhere in a class's file give to it. */
export function eventsOf(context: Context, { nodes }: DeclarationGroup): Entry[] {
  const [node] = nodes;
  const events = eventComments(node.getSourceFile()).filter(({ owner }) => owner === declaredName(nodes));
  return [...new Map(events.map((event) => [event.name, event])).values()].map(({ name, text }): Entry => {
    const { tags, ...comment } = context.comments.read(text, node);
    const fields = comment.properties.map(
      (tag): Field => ({ tag: "field", name: tag.name, ...(tag.type && { type: tag.type }), text: "" }),
    );
    const described = finish(context, {
      nodes: [],
      comment: { ...comment, tags: tags.filter(({ tag }) => tag !== "event") },
      signatures: [{ at: node, describe: () => ({ layout: JSON.stringify(name), fields }) }],
    });
    return { kind: "event", name, exports: [], ...described, members: [] };
  });
}

/** Warns of the events in a file whose owner is none of these entries. */
export function warnOfLooseEvents(
  context: Context,
  source: SourceFile,
  groups: readonly DeclarationGroup[],
): void {
  const owners = groups
    .filter(({ kind }) => kind === "class" || kind === "interface")
    .map(({ nodes }) => declaredName(nodes));
  for (const { owner, name, offset } of eventComments(source)) {
    if (owners.includes(owner) || !context.files.isOwn(source.fileName)) continue;
    const message = `the event \`${name}\` is not documented, as this file exports no class or interface \`${owner}\`. Move its comment to the file that does.`;
    context.warnings.push(
      warning(
        "unread-tag",
        { file: context.files.relative(source.fileName), ...positionAt(source.text, offset) },
        message,
      ),
    );
  }
}

const known = new WeakMap<SourceFile, EventComment[]>();

interface EventComment {
  owner: string;
  name: string;
  text: string;
  offset: number;
}

function eventComments(source: SourceFile): EventComment[] {
  return remember(known, source, () =>
    [...(source.text.includes("@event") ? source.text.matchAll(DOC_COMMENT) : [])].flatMap(
      ({ 0: text, index: offset }) => {
        const event = declaredEvent(text);
        return event && !hasTag(text, "hides") ? [{ ...event, text, offset }] : [];
      },
    ),
  );
}
