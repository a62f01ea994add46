/* global readable, nearest */
/* exported nameAt, followFingers */
// What a pointer or a finger means on a figure along the time.

/** A line is named if it passes within so many pixels. */
const reach = 8;

/**
 * The nearest curve, stroke or event, in words. Of strokes at one height, those of the later curves lie on top and go first.
 * @param {Plot} plot @param {TimedCurve[]} curves @param {EventMark[]} events @param {MouseEvent} pointer
 */
function nameAt(plot, curves, events, pointer) {
  const box = plot.over.getBoundingClientRect();
  const [x, y] = [pointer.clientX - box.left, pointer.clientY - box.top];
  const time = plot.posToVal(x, "x");

  /** @type {{ distance: number, words: () => string }} */
  let best = { distance: reach, words: () => "" };

  /** @param {number} from @param {number} to @param {number | null} value @param {() => string} words */
  const consider = (from, to, value, words) => {
    const aside = Math.max(0, plot.valToPos(from, "x") - x, x - plot.valToPos(to, "x"));
    const distance = Math.hypot(aside, value === null ? reach / 2 : Math.round(plot.valToPos(value, "y")) - y);
    if (distance <= best.distance) best = { distance, words };
  };

  for (const { label, from } of events) consider(from, from, null, () => `Generation ${readable(from)}: ${label}`);
  for (const { label, mark, times, values, names } of curves) {
    if (mark === "strokes" || mark === "dashes") {
      for (let i = 0; i < times.length; i += 2) {
        consider(times[i], times[i + 1], values[i], () => (names ? `${names[i / 2]}, with ${label}` : label));
      }
    } else if (mark !== "extremes" && times.length > 0) {
      const i = nearest(times, time);
      const words = () => `${label}: ${readable(values[i])} in generation ${readable(Math.round(times[i]))}`;
      if (values[i] !== null) consider(Math.min(times[i], time), Math.max(times[i], time), values[i], words);
    }
  }
  return best.words();
}

/**
 * One finger that is drawn sideways chooses a stretch, as a mouse does. Two fingers hold on to the times that they touch.
 * @param {Plot} plot @param {(from: number, to: number) => void} zoom
 */
function followFingers(plot, zoom) {
  const { over } = plot;

  /** @type {Map<number, { start: number, now: number }>} */
  const fingers = new Map();

  /** @param {PointerEvent} event */
  const placeOf = (event) => event.clientX - over.getBoundingClientRect().left;

  /** @param {number} left @param {number} right */
  const zoomTo = (left, right) => zoom(plot.posToVal(left, "x"), plot.posToVal(right, "x"));

  over.style.touchAction = "pan-y";
  over.addEventListener("pointerdown", (event) => {
    if (event.pointerType === "touch") fingers.set(event.pointerId, { start: placeOf(event), now: placeOf(event) });
  });
  over.addEventListener("pointermove", (event) => {
    const finger = fingers.get(event.pointerId);
    if (!finger) return;

    const other = [...fingers.values()].find((one) => one !== finger);
    const before = finger.now;
    finger.now = placeOf(event);
    if (!other) {
      const [left, width] = [Math.min(finger.start, finger.now), Math.abs(finger.now - finger.start)];
      plot.setSelect({ left, width, top: 0, height: over.clientHeight }, false);
      return;
    }

    const factor = (before - other.now) / (finger.now - other.now);
    if (factor > 0 && factor < Infinity) zoomTo(other.now * (1 - factor), other.now + (over.clientWidth - other.now) * factor);
  });

  /** @param {PointerEvent} event */
  const lift = (event) => {
    const { left, width } = plot.select;
    const wasAlone = fingers.size === 1 && fingers.has(event.pointerId);
    if (event.pointerType !== "touch") return;

    fingers.clear();
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (wasAlone && event.type === "pointerup" && width > 2 * reach) zoomTo(left, left + width);
  };
  over.addEventListener("pointerup", lift);
  over.addEventListener("pointercancel", lift);
}
