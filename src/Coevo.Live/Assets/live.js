/* global Connection, Controls, Charts, Network, PatchMap, field, readable */
// Joins the parts of the live page.

function goLive() {
  const connection = new Connection();
  const controls = new Controls(connection);
  const network = new Network(connection, (species) => {
    connection.give({ action: "cull", value: field("#share").value, species });
  });
  const charts = new Charts((time) => {
    charts.chosen = Math.round(Math.max(0, Math.min(time, controls.frame?.generation ?? 0)));
    field("#moment").value = readable(charts.chosen);
    drawCharts();
  });

  function drawCharts(withSpecies = true) {
    const frame = controls.frame;
    if (frame === null) return;
    const width = field("#window").value === "all" ? Math.max(100, frame.generation) : frame.window;
    charts.draw(frame.generation, width, withSpecies);
  }

  field("#window").onchange = () => drawCharts();
  field("#back").addEventListener("submit", () => (charts.chosen = null));
  let frames = 0;
  /** @type {PatchMap | null} */
  let map = null;
  connection.follow((frame) => {
    controls.show(frame);
    charts.add(frame, controls.past.quake);
    if (frame.places) map ??= new PatchMap(frame.places);
    if (frame.patches) map?.show(frame.patches);

    // The lines of very many species take long to paint, so they and their list follow every fourth frame.
    const withDetail = frame.mode === "paused" || frame.species.length < 50 || ++frames % 4 === 0;
    drawCharts(withDetail);
    network.show(frame, withDetail);
  });
}

goLive();
