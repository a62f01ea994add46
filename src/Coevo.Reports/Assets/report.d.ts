// The data that ScriptData and StoredCommunities pack into a page.

interface Curve {
  label: string;
  mark: "line" | "extremes" | "dashes" | "strokes";
  colour: string;
  /** The differences between consecutive times. */
  steps: number[];
  values: number[];
}

interface Pane {
  name: string;
  label: string;
  curves: Curve[];
}

interface Core {
  species: { name: string; coupling: number | null; cost: number | null }[];
  fixedPoint: (number | null)[] | null;
  verdict: string;
  /** As SVG, in a feeding model. */
  web: string | null;
  radius: number | null;
  theta: number | null;
  fitness: number | null;
  /** Who is affected, by whom, and how strongly. */
  links: [number, number, number][];
}

interface Moment {
  generation: number;
  core: number;
  richness: number;
  population: number;
  /** In the order of the core's species. */
  populations: number[];
  others: [string, number][];
}

/** Each list has a value for each patch, row by row. */
interface Frame {
  generation: number;
  /** A place among the map's species, or -1 if the patch is empty. */
  dominant: number[];
  population: number[];
  richness: number[];
  diversity: number[];
}

interface MapData {
  width: number;
  height: number;
  /** Those that dominate most often come first. */
  species: string[];
  frames: Frame[];
}

interface Quake {
  start: number;
  /** Null for total extinction. */
  end: number | null;
  /** The mean populations of the two communities. */
  before: number;
  after: number;
  /** The number of species. */
  lost: number;
}

interface RunData {
  from: number;
  to: number;
  quiet: [number, number][];
  panes: Pane[];
  events: { from: number; to: number; label: string }[];
  quakes: Quake[];
  map: MapData | null;
  moments: Moment[];
  cores: Core[];
}
