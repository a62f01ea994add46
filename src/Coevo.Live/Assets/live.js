/* global Connection, Controls, Courses, Network, field, readable */
// Joins the parts of the live page.

function goLive() {
  const connection = new Connection();
  const controls = new Controls(connection);
  const network = new Network(connection, (species) => {
    connection.give({ action: "cull", value: field("#share").value, species });
  });
  const courses = new Courses((time) => {
    courses.chosen = Math.round(Math.max(0, Math.min(time, controls.frame?.generation ?? 0)));
    field("#moment").value = readable(courses.chosen);
    drawCourses();
  });

  function drawCourses(withSpecies = true) {
    const frame = controls.frame;
    if (frame === null) return;
    const width = field("#window").value === "all" ? Math.max(100, frame.generation) : frame.window;
    courses.draw(frame.generation, width, withSpecies);
  }

  field("#window").onchange = () => drawCourses();
  field("#back").addEventListener("submit", () => (courses.chosen = null));
  let frames = 0;
  connection.follow((frame) => {
    controls.show(frame);
    courses.add(frame);

    // The lines of very many species take long to paint, so they and their list follow every fourth frame.
    const withDetail = frame.mode === "paused" || frame.species.length < 50 || ++frames % 4 === 0;
    drawCourses(withDetail);
    network.show(frame, withDetail);
  });
}

goLive();
