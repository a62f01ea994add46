// Pointing at a species of a drawn food web lights up its links and its partners.

document.addEventListener("pointerover", (event) => {
  const node = event.target instanceof Element ? event.target.closest("[data-species]") : null;
  for (const lit of document.querySelectorAll(".lit")) lit.classList.remove("lit");
  const web = node?.closest("svg");
  if (!node || !web) return;

  const links = [...web.querySelectorAll(`path.s${node.getAttribute("data-species")}`)];
  const partners = links.flatMap((link) =>
    [...link.classList].map((end) => web.querySelector(`[data-species="${end.slice(1)}"]`)),
  );
  for (const shown of [web, node, ...links, ...partners]) shown?.classList.add("lit");
});
