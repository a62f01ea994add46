/* global Pane, part, markQuakes, markTime */
/* exported Charts */
// The live figures along the time: population, diversity, the model's own quantities, and the species.

class Charts {
  /** @param {(time: number) => void} choose Called when the reader clicks a time. */
  constructor(choose) {
    /** @type {View} */
    this.view = { from: 0, to: 100, isLog: false };
    /** @type {Slice[]} */
    this.slices = [];
    /** @type {EventMark[]} */
    this.events = [];
    /** @type {number | null} */
    this.chosen = null;
    /** @type {Quake | null} */
    this.quake = null;
    this.lines = new SpeciesLines();

    /** @param {HTMLElement} figure @param {string} label @param {CurveLook[]} curves @param {Partial<PaneOptions>} options */
    const pane = (figure, label, curves, options) =>
      new Pane(figure, { name: "", label, hasZero: !figure.matches(".own, [data-trait]"), curves }, this.view, {
        height: 135,
        group: "time",
        namesTime: false,
        namesEvents: figure.id === "pane-population",
        events: () => this.events,
        above: (plot) => this.mark(plot),
        onClick: choose,
        ...options,
      });
    /** @param {HTMLElement} figure @param {string} label @param {[number, string, string][]} shown */
    const quantities = (figure, label, shown) => ({
      numbers: shown.map(([number]) => number),
      pane: pane(figure, label, shown.flatMap(([, name, colour]) => curvesOf(name, colour)), {}),
    });
    const own = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("figure.own")]);
    this.quantities = [
      quantities(part("#pane-population"), "individuals", [[0, "all individuals", "blue"]]),
      quantities(part("#pane-diversity"), "species", [
        [1, "diversity", "blue"],
        [2, "species present", "green"],
      ]),
      ...own.map((figure, i) => quantities(figure, figure.dataset.name ?? "", [[3 + i, figure.dataset.name ?? "", "blue"]])),
    ];
    /** @type {CurveLook[]} */
    const classes = [
      { mark: "strokes", colour: "sky", label: "over 0.1%" },
      { mark: "strokes", colour: "vermillion", label: "over 1%" },
      { mark: "strokes", colour: "ink", label: "over 10% of the individuals" },
    ];
    const { trait } = part("#pane-species").dataset;
    const highest = trait ? -Infinity : Number(document.body.dataset.largestGenome);
    this.species = pane(part("#pane-species"), trait ?? "genome", classes, { height: 220, namesTime: true, highest });
  }

  /** @param {Frame} frame @param {Quake | null} quake The latest. */
  add(frame, quake) {
    this.quake = quake;
    if (frame.keptSlices === 0) {
      this.slices = [];
      this.lines = new SpeciesLines();
    }

    for (const slice of frame.slices) {
      this.slices.push(slice);
      this.lines.add(slice);
    }

    this.events = frame.events ?? this.events;
  }

  /** @param {number} now @param {number} width In generations. @param {boolean} withSpecies */
  draw(now, width, withSpecies) {
    // The present stands a little before the edge, so that what has just been done can be seen.
    this.view.from = Math.max(0, now - width);
    this.view.to = this.view.from + 1.02 * width;
    const first = this.slices.findIndex((slice) => slice.generation >= this.view.from);
    const shown = this.slices.slice(Math.max(0, first - 1));
    const times = shown.map((slice) => slice.generation);
    for (const { numbers, pane } of this.quantities) {
      const points = (/** @type {number} */ number, /** @type {keyof Extent} */ side) => ({
        times,
        values: /** @type {number[]} */ (shown.map((slice) => slice.quantities[number]?.[side] ?? null)),
      });
      pane.show(numbers.flatMap((number) => [points(number, "low"), points(number, "high"), points(number, "mean")]));
    }

    if (withSpecies) this.species.show(this.lines.classes);
  }

  /** @param {Plot} plot */
  mark(plot) {
    markQuakes(plot, this.slices.flatMap((slice) => slice.quakes), this.quake);
    if (this.chosen !== null) markTime(plot, this.chosen);
  }
}

/** The lowest samples, the highest and the means. @param {string} label @param {string} colour @returns {CurveLook[]} */
function curvesOf(label, colour) {
  return /** @type {const} */ (["extremes", "extremes", "line"]).map((mark) => ({ label, colour, mark }));
}

/** As in a report, a line begins with the first slice that has the species, and ends with the last. */
class SpeciesLines {
  constructor() {
    /** @type {{ times: number[], values: number[], names: string[] }[]} */
    this.classes = [0, 1, 2].map(() => ({ times: [], values: [], names: [] }));
    /** The class and the end of the line of each species in the last slice. @type {Map<string, [number, number]>} */
    this.open = new Map();
    this.trait = part("#pane-species").dataset.trait;
    const named = /** @type {HTMLOptionElement[]} */ ([...part("#names").children]);
    this.names = new Map(named.map((option) => [option.dataset.genome, option.value]));
  }

  /** @param {string} height */
  nameAt(height) {
    return this.trait ? `${this.trait} = ${height}` : `Species ${this.names.get(height) ?? height}`;
  }

  /** @param {Slice} slice */
  add(slice) {
    const before = this.open;
    this.open = new Map();
    slice.species.forEach((genomes, kind) => {
      for (const genome of genomes) {
        const line = before.get(genome);
        if (line) this.classes[line[0]].times[line[1]] = slice.generation;
        if (line?.[0] === kind) {
          this.open.set(genome, line);
        } else {
          this.classes[kind].values.push(Number(genome), Number(genome));
          this.classes[kind].names.push(this.nameAt(genome));
          this.open.set(genome, [kind, this.classes[kind].times.push(slice.generation, slice.generation) - 1]);
        }
      }
    });
  }
}
