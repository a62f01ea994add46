/* global part, element */
// The list of a long page's sections, and the way into those that are folded.

function listContents() {
  const headings = [...document.querySelectorAll("main h2")].filter((heading) => !heading.closest("details"));
  if (headings.length < 3) return;

  const links = headings.map((heading, i) => {
    heading.id = `section-${i + 1}`;
    return element("a", { href: `#${heading.id}` }, [heading.textContent ?? ""]);
  });
  part("main h1").after(element("nav", { "aria-label": "Contents" }, links));
}

// Not every browser unfolds what a link leads to.
document.addEventListener("click", ({ target }) => {
  const link = target instanceof Element ? target.closest("a[href^='#']") : null;
  const goal = document.getElementById(link?.getAttribute("href")?.slice(1) ?? "main");
  for (let fold = goal?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
});

listContents();
