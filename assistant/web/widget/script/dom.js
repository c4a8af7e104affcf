// Builds elements without ever parsing markup, so that text stays text.

const present = (children) => children.flat(3).filter(Boolean);

/** An `on…` attribute is a listener; null, undefined and false remove an attribute. */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === false || value == null) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...present(children));
  return element;
}

/** `h("p.note.small", { id: "x" }, "text")`. The attributes may be left out. */
export function h(selector, ...children) {
  const [name, ...classes] = selector.split(".");
  const element = document.createElement(name || "div");
  element.classList.add(...classes);
  if (children[0]?.constructor === Object) set(element, children.shift());
  return fill(element, children);
}

export function svg(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  return fill(set(element, attributes), children);
}

export function button(classes, onclick, ...children) {
  return set(h(`button${classes}`, ...children), { type: "button", onclick });
}

export const named = (element, name) => set(element, { "aria-label": name, title: name });

export const hasFocus = (element) => element.contains(element.getRootNode().activeElement);

export const focusOn = (element) => element?.focus({ preventScroll: true });
