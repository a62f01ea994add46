/* global part, element, readable */
/* exported QuakeTour, describeQuake, turnoverInWords */
// Who left in a quake and who came, and the buttons that jump from one quake of a run to the next.

/** @param {Quake} quake */
function turnoverInWords(quake) {
  /** @param {Turnover[]} species */
  const list = (species) => {
    const rest = species.length > 4 ? [`${readable(species.length - 3)} more`] : [];
    const names = [...species.slice(0, rest.length > 0 ? 3 : 4).map(([name]) => name), ...rest];
    return names.length === 0 ? "no species" : `species ${new Intl.ListFormat("en-GB").format(names)}`;
  };

  const outcome = quake.end === null ? "All individuals died out." : `It gained ${list(quake.gained)}.`;
  return `The community lost ${list(quake.lost)}. ${outcome}`;
}

/** The two communities stand side by side. @param {Quake} quake @param {string} heading @returns {Node[]} */
function describeQuake(quake, heading) {
  /** @param {string} tag @param {string} kind @param {string[]} cells */
  const row = (tag, kind, cells) => element("tr", { class: kind }, cells.map((cell) => element(tag, {}, [cell])));

  /** @param {Turnover[]} species @param {string} fate */
  const rowsOf = (species, fate) => species.map(([name, ...counts]) => row("td", fate, [name, fate, ...counts.map(readable)]));

  const [since, end] = [quake.since, quake.end].map(readable);
  const times =
    quake.end === null
      ? `The counts are of the old community as it was first seen, in generation ${since}.`
      : `The counts are of each community as it was first seen, in the generations ${since} and ${end}.`;
  return [
    element("h3", {}, [`${heading}, in generation ${readable(quake.start)}`]),
    element("p", {}, [turnoverInWords(quake)]),
    element("div", { class: "scroll turnover" }, [
      element("table", {}, [
        row("th", "", ["species", "", "before", "after"]),
        ...rowsOf(quake.lost, "left"),
        ...rowsOf(quake.gained, "came"),
        ...rowsOf(quake.kept, "stayed"),
        row("td", "", ["all individuals", "", ...quake.totals.map(readable)]),
      ]),
    ]),
    element("p", { class: "faint" }, [`${times} A species belongs to a community from eight individuals on.`]),
  ];
}

class QuakeTour {
  /** @param {Quake[]} quakes @param {(quake: Quake) => void} show */
  constructor(quakes, show) {
    this.quakes = quakes;
    this.show = show;

    /** @type {Quake | null} */
    this.current = null;

    /** The generation from which the next jump starts. */
    this.place = -Infinity;
    if (quakes.length > 0) {
      // After the last comes the first again.
      const later = () => quakes.findIndex((quake) => quake.start > this.place);
      const earlier = () => quakes.filter((quake) => quake.start < this.place).length - 1;
      part("#next-quake").onclick = () => this.visit(Math.max(0, later()));
      part("#previous-quake").onclick = () => this.visit((earlier() + quakes.length) % quakes.length);
    }
  }

  /** The reader has chosen another time. @param {number} generation */
  leave(generation) {
    this.place = generation;
    this.current = null;
    part("#turnover").replaceChildren();
  }

  /** @param {number} index */
  visit(index) {
    this.current = this.quakes[index];
    this.place = this.current.start;
    const heading = `Quake ${readable(index + 1)} of ${readable(this.quakes.length)}`;
    part("#turnover").replaceChildren(...describeQuake(this.current, heading));
    this.show(this.current);
  }
}
