// Passes what the rules share from each page to those that it concerns.

import { digestOf, remember } from "@podstage/model";
import type { ProjectReading } from "./context.ts";
import type { Rule, Shared } from "./rule.ts";
import { activeRules } from "./rule-list.ts";

/** What some pages have told of one topic. The digest is of the values. */
export interface Topic {
  values: unknown[];
  digest: string;
}

/** What a page tells the others. Each topic starts with the id of its rule. */
export function sharedBy(project: ProjectReading, path: string): Shared[] {
  return activeRules(project.input).flatMap((rule) =>
    Array.from(rule.share?.(project.pageAt(path), project) ?? [], (each) => ({
      ...each,
      topic: topicOf(rule, each.topic),
    })),
  );
}

/** For each page, the topics that concern it. */
export function topicsByPage(
  shared: ReadonlyMap<string, readonly Shared[]>,
): Map<string, Map<string, Topic>> {
  const told = new Map<string, { from: string; each: Shared }[]>();
  for (const [from, all] of shared)
    for (const each of all) remember(told, each.topic, () => []).push({ from, each });
  const byPage = new Map<string, Map<string, Topic>>();
  for (const [name, all] of told) {
    if (all.length === 1 && all[0]?.each.to === undefined) continue;
    const values = all.map(({ each }) => each.value);
    const topic = { values, digest: digestOf([name, values]) };
    for (const { from, each } of all) remember(byPage, each.to ?? from, () => new Map()).set(name, topic);
  }
  return byPage;
}

export function topicOf({ id }: Rule, topic: string): string {
  return `${id} ${topic}`;
}
