/* global element */
/* exported showTooltip */
// The name of whatever the reader points at or taps.

const tooltip = document.body.appendChild(element("div", { id: "tooltip", role: "tooltip", hidden: "" }));

/** It stands above the pointer, where no finger covers it. @param {string | null | undefined} text @param {MouseEvent} event */
function showTooltip(text, event) {
  tooltip.hidden = !text;
  if (!text) return;

  tooltip.textContent = text;
  const left = Math.min(event.clientX + 12, document.documentElement.clientWidth - tooltip.offsetWidth - 4);
  tooltip.style.translate = `${Math.max(0, left)}px ${Math.max(0, event.clientY - tooltip.offsetHeight - 14)}px`;
}

/** A browser shows the title of a web's species to a mouse, but not to a finger. @param {PointerEvent} event */
function nameOfTarget({ target, pointerType }) {
  if (!(target instanceof Element)) return null;
  const title = pointerType === "touch" ? target.closest("[data-species]")?.querySelector("title") : null;
  return title?.textContent ?? target.closest("[data-tooltip]")?.getAttribute("data-tooltip");
}

// These listen before any other, so a figure that is drawn by a script can then name something of its own.
for (const type of /** @type {const} */ (["pointermove", "pointerdown"])) {
  document.addEventListener(type, (event) => showTooltip(nameOfTarget(event), event), true);
}
document.addEventListener("scroll", () => (tooltip.hidden = true), true);
