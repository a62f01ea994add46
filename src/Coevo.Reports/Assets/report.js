/* global part, Timeline, PatchMap, ZoomingFigures */
// Unpacks the data of a report, and starts whatever it has data for.

/** @param {string} id */
async function unpack(id) {
  const packed = document.getElementById(id)?.textContent;
  if (!packed) return null;
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

async function showReport() {
  /** @type {FigureData | null} */
  const responses = await unpack("response-data");
  if (responses) new ZoomingFigures(responses, "response-", { height: 220 });

  /** @type {RunData | null} */
  const run = await unpack("data");
  if (run?.map) {
    part("#map").dataset.option = PatchMap.option(run.map.places.names[0]);
    new PatchMap(run.map.places).show(run.map.times);
  }
  if (run) new Timeline(run);
}

showReport();
