// What FrameData and LiveWeb send to the live page.

interface Extent {
  low: number;
  mean: number;
  high: number;
}

interface Slice {
  generation: number;
  /** The population, the diversity, the richness, and then the model's own. */
  quantities: (Extent | null)[];
  /** The heights of the species in each class of abundance, the rarest class first. */
  species: string[][];
  quakes: number[];
}

interface LiveSpecies {
  genome: string;
  name: string;
  population: number;
}

interface EventLine {
  at: number;
  label: string;
  /** Its place among the interventions; null for an event that the spec has planned. */
  place: number | null;
}

interface Frame {
  number: number;
  mode: "paused" | "playing" | "seeking" | "travelling";
  /** Generations a second: those asked for, or null for as many as can be, and those reached. */
  speed: number | null;
  pace: number;
  window: number;
  generation: number;
  population: number;
  richness: number;
  diversity: number;
  problem: string | null;
  saving: string | null;
  kept: string | null;
  quakeCount: number;
  isChanging: boolean;
  /** The latest. It is null if the page has it already, or if there is none. */
  quake: Quake | null;
  species: LiveSpecies[];
  webEdition: number;
  /** Each is null if the page has it already, or if there are no patches. */
  places: MapPlaces | null;
  patches: MapTimes | null;
  values: Record<string, string>;
  recordEdition: number;
  /** Both are null if the page has them already. */
  events: EventMark[] | null;
  lines: EventLine[] | null;
  setAside: { generation: number; interventions: number }[];
  historyEdition: number;
  /** The page keeps this many of its slices, and adds these. */
  keptSlices: number;
  slices: Slice[];
}

interface DrawnWeb {
  edition: number;
  svg: string;
  genomes: string[];
  linksLeftOut: number;
}

interface Order {
  action: string;
  value?: string;
  key?: string;
  species?: string;
}
