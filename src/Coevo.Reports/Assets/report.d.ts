// The data that PageData, ZoomingFigures and StoredCommunities pack into a page, and what its scripts pass each other.

type Plot = InstanceType<typeof uPlot>;

interface CurveLook {
  label: string;
  mark: "line" | "extremes" | "dashes" | "strokes" | "rings";
  colour: string;
}

interface CurvePoints {
  times: number[];
  values: number[];
  errors?: number[] | null;

  /** The name of each stroke. */
  names?: string[] | null;
}

type TimedCurve = CurveLook & CurvePoints;

interface PackedCurve extends CurveLook {
  /** The differences between consecutive times. */
  steps: number[];
  values: number[];
  errors: number[] | null;
}

interface PaneLook<Curve = CurveLook> {
  name: string;
  label: string;
  hasZero: boolean;
  isDetail?: boolean;
  shaded?: [number, number][];
  curves: Curve[];
}

/** The stretch of time that is shown. */
interface View {
  from: number;
  to: number;
  isLog: boolean;
}

interface PaneOptions {
  height: number;
  /** The panes of a group share their pointer. */
  group: string;
  namesTime: boolean;
  namesEvents: boolean;
  events: () => EventMark[];
  /** The axis of values reaches at least this. */
  highest?: number;
  /** It draws over the curves. */
  above?: (plot: Plot) => void;
  onClick?: (time: number) => void;
  onDrag?: (from: number, to: number) => void;
}

interface EventMark {
  from: number;
  to: number;
  label: string;
}

interface FigureData extends View {
  panes: PaneLook<PackedCurve>[];
  events: EventMark[];
}

/** What the links of a core are. */
interface Interactions {
  words: string;
  isMatrix: boolean;
}

interface Core {
  species: { name: string; coupling: number | null; cost: number | null }[];
  fixedPoint: (number | null)[] | null;
  verdict: string;
  /** Only in a feeding model. It has letters if it is too crowded for names. */
  web: { svg: string; letters: string[] | null } | null;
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
  /** With inherited traits, the core is made of morphs. */
  morphs: number | null;
  /** In the order of the core's species. */
  populations: number[];
  others: [string, number][];
}

/** Each list has a value for each patch. */
interface MapFrame {
  generation: number;
  /** A place among the map's species, or -1 if the patch is empty. */
  dominant: number[];
  /** The population, the richness and the diversity, and then the model's own. */
  measures: Record<string, (number | null)[]>;
}

/** Lengths are in units of the width of a patch. */
interface MapPlaces {
  isTorus: boolean;
  width: number;
  height: number;
  x: number[];
  y: number[];
  names: string[];
  /** The two patches of a route, and the share of migrants that take it. */
  links: number[][];
  caption: string;
}

interface MapTimes {
  /** Those that dominate most often come first. */
  species: string[];
  frames: MapFrame[];
}

/** The name of a species, and its individuals in the old community and in the new one. */
type Turnover = [string, number, number];

interface Quake {
  start: number;

  /** The first generation of the old community and the last in which it was seen. */
  since: number;
  lastSeen: number;

  /** The same of the new one. Both are null after total extinction. */
  end: number | null;
  until: number | null;
  lost: Turnover[];
  gained: Turnover[];
  kept: Turnover[];
  totals: [number, number];
}

interface RunData {
  figures: FigureData;
  quakes: Quake[];
  map: { places: MapPlaces; times: MapTimes } | null;
  moments: Moment[];
  cores: Core[];
  interactions: Interactions;
}
