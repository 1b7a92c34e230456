export type Child = Node | string | number | false | undefined;
type Attribute = string | number | boolean | undefined | ((event: Event) => void);

/** Builds an element. Strings become text, never markup; `onclick` and its like take listeners. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, Attribute>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) made.setAttribute(name, String(value));
  }
  fill(made, ...children);
  return made;
}

/** Replaces an element's children. */
export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(
    ...children
      .filter((child) => child !== false && child !== undefined)
      .map((child) => (typeof child === "number" ? String(child) : child)),
  );
}

/** A `<select>` of values with their labels. */
export function choice(
  options: readonly (readonly [value: string, label: string])[],
  attributes: Readonly<Record<string, Attribute>> = {},
): HTMLSelectElement {
  const items = options.map(([value, label]) => element("option", { value }, label));
  return element("select", attributes, ...items);
}
