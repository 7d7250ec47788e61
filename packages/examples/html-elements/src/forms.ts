import type { GlobalAttributes } from "./attributes.ts";
import { type Content, type Element, element } from "./nodes.ts";

/** The options of {@link form}. */
export interface FormOptions extends GlobalAttributes {
  /** The address that it is sent to. */
  action?: string;
  /** How it is sent. */
  method?: "get" | "post" | "dialog";
}

/** What every control of a form takes. */
export interface ControlOptions extends GlobalAttributes {
  /** The name that its value is sent under. */
  name?: string;
  /** Words that say what it is for. */
  label?: Content;
  /** Whether it must be filled in. */
  required?: boolean;
  /** Whether it is switched off. */
  disabled?: boolean;
}

/** The options of {@link input}. */
export interface InputOptions extends ControlOptions {
  /** The kind of input, such as `email`. */
  type?: string;
  /** The value that it starts with. */
  value?: string | number;
  /** A hint that shows while it is empty. */
  placeholder?: string;
  /** Whether a checkbox or a radio button is on. */
  checked?: boolean;
}

/** The options of {@link textarea}. */
export interface TextareaOptions extends ControlOptions {
  /** Its height, in lines. */
  rows?: number;
  /** Its width, in characters. */
  cols?: number;
}

/** The options of {@link selection}. */
export interface SelectionOptions extends ControlOptions {
  /** The values that are chosen at first. */
  selected?: string | readonly string[];
  /** Whether more than one may be chosen. */
  multiple?: boolean;
}

/**
 * Builds a form.
 * @param content - Its controls.
 * @param options - Where it is sent, and other attributes.
 * @returns A `form` element.
 */
export function form(content: Content, options: FormOptions = {}): Element {
  return element("form", content, { ...options });
}

/**
 * Groups controls under a legend.
 * @param legend - The group's title.
 * @param content - Its controls.
 * @param attributes - Its attributes.
 * @returns A `fieldset` element.
 */
export function fieldset(legend: Content, content: Content, attributes: GlobalAttributes = {}): Element {
  return element("fieldset", [element("legend", legend), content], { ...attributes });
}

/**
 * Builds an input.
 * @param options - Its label and attributes.
 * @returns An `input` element, or the `label` around it.
 */
export function input(options: InputOptions): Element {
  const { label, ...attributes } = options;
  return labelled(label, element("input", null, attributes));
}

/**
 * Builds a box for text of several lines.
 * @param text - The text that it starts with.
 * @param options - Its label, size and attributes.
 * @returns A `textarea` element, or the `label` around it.
 */
export function textarea(text: string, options: TextareaOptions = {}): Element {
  const { label, ...attributes } = options;
  return labelled(label, element("textarea", text, attributes));
}

/**
 * Builds a menu of choices.
 * @param choices - Each a value, or a value and its words.
 * @param options - What is chosen, its label and attributes.
 * @returns A `select` element, or the `label` around it.
 */
export function selection(
  choices: Iterable<string | readonly [value: string, words: string]>,
  options: SelectionOptions = {},
): Element {
  const { label, selected = [], ...attributes } = options;
  const chosen = [selected].flat();
  const children = [...choices].map((choice) => {
    const [value, words] = typeof choice === "string" ? [choice, choice] : choice;
    return element("option", words, { value, selected: chosen.includes(value) });
  });
  return labelled(label, element("select", children, attributes));
}

function labelled(label: Content, control: Element): Element {
  return label === undefined ? control : element("label", [label, " ", control]);
}
