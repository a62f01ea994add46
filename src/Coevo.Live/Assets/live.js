/* global Connection, Controls, Courses, Network, field, readable */
// Joins the parts of the live page.

function goLive() {
  const connection = new Connection();
  const controls = new Controls(connection);
  const network = new Network(connection, (species) => connection.give({ action: "cull", value: field("#share").value, species }));
  const courses = new Courses((time) => {
    courses.chosen = Math.round(Math.max(0, Math.min(time, controls.frame?.generation ?? 0)));
    field("#moment").value = readable(courses.chosen);
    drawCourses();
  });

  function drawCourses() {
    const frame = controls.frame;
    if (frame === null) return;
    courses.draw(frame.generation, field("#window").value === "all" ? Math.max(100, frame.generation) : frame.window);
  }

  field("#window").onchange = drawCourses;
  field("#back").addEventListener("submit", () => (courses.chosen = null));
  connection.follow((frame) => {
    controls.show(frame);
    courses.add(frame);
    drawCourses();
    network.show(frame);
  });
}

goLive();
