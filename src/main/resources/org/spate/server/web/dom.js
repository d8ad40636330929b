// Building the page. Text only ever becomes text nodes, so nothing a user wrote can be markup.

const SVG = "http://www.w3.org/2000/svg";

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      node.addEventListener(name, value);
    } else if (value !== false && value !== undefined) {
      node.setAttribute(name, value === true ? "" : value);
    }
  }
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}

/** An element. An attribute whose value is a function is an event's listener. */
export function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS(SVG, tag), attributes, children);
}

export function byId(id) {
  return document.getElementById(id);
}

/** Shows a message in an element, or hides the element if there is none. */
export function say(id, message) {
  byId(id).textContent = message ?? "";
  byId(id).hidden = !message;
}

/** A listener that hands a form's fields to an action, and keeps the browser on the page. */
export function onSubmit(action) {
  return (event) => {
    event.preventDefault();
    action(Object.fromEntries(new FormData(event.target)));
  };
}

/** A section that stays as the user left it when the results are drawn again. */
export function foldable(id, title, isOpen, ...children) {
  const open = byId(id)?.open ?? isOpen;
  return el("details", { id, open }, el("summary", {}, title), children);
}
