/* exported part, element, shape, readable, colour */
// Small helpers of the page's scripts. Text only ever enters the page as text, never as markup.

/** @param {string} selector @returns {HTMLElement} */
function part(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/**
 * @template {Element} T
 * @param {T} node @param {Record<string, string | number>} attributes @param {(Node | string)[]} children
 */
function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function element(tag, attributes, children = []) {
  return filled(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function shape(tag, attributes, children = []) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

const fourDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const wholeNumbers = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

/** Whole from 1000 on, and otherwise to four digits. @param {number | null | undefined} value */
function readable(value) {
  if (value === null || value === undefined) return "";
  return (Math.abs(value) < 1000 ? fourDigits : wholeNumbers).format(value);
}

/** A colour of the style sheet, as it is now. @param {string} name */
function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}
