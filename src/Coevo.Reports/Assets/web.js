/* exported readWeb, setAreas */
// A drawn web: the areas of its species, and the links and partners that light up when the reader points at one.

/** @param {string} svg */
function readWeb(svg) {
  return new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
}

/** One drawing serves for as long as its species last. @param {Element} web @param {number[]} populations */
function setAreas(web, populations) {
  const scale = Number(web.getAttribute("data-radius")) / Math.sqrt(Math.max(1, ...populations));
  web.querySelectorAll("circle").forEach((circle, i) => {
    const radius = Math.max(2.5, scale * Math.sqrt(populations[i])).toFixed(1);
    if (circle.getAttribute("r") !== radius) circle.setAttribute("r", radius);
  });
}

document.addEventListener("pointerover", (event) => {
  const node = event.target instanceof Element ? event.target.closest("[data-species]") : null;
  for (const lit of document.querySelectorAll(".lit")) lit.classList.remove("lit");
  const web = node?.closest("svg")?.parentElement;
  if (!node || !web) return;

  const links = [...web.querySelectorAll(`path.s${node.getAttribute("data-species")}`)];
  const linked = links.flatMap((link) => [...link.classList].map((end) => end.slice(1)));
  const ends = new Set([node.getAttribute("data-species"), ...linked]);
  const partners = [...web.querySelectorAll("[data-species]")].filter((one) => ends.has(one.getAttribute("data-species")));
  for (const shown of [...web.querySelectorAll(".web"), ...links, ...partners]) shown.classList.add("lit");
});
