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

// These listen before any other, so a figure that is drawn by a script can then name something of its own.
for (const type of /** @type {const} */ (["pointermove", "pointerdown"])) {
  const nameAt = (/** @type {Event} */ { target }) =>
    target instanceof Element ? target.closest("[data-tooltip]")?.getAttribute("data-tooltip") : null;
  document.addEventListener(type, (event) => showTooltip(nameAt(event), event), true);
}
document.addEventListener("scroll", () => (tooltip.hidden = true), true);
