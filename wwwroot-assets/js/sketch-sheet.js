// What the sketcher knows of its sheet: where millimetres lie, what is under the pointer, and the ghost of a gesture.
import { pointIn, stroke } from "./canvas-drag.js";

// How near a pointer must come, in pixels, to take a line and to be drawn to a round or an existing value.
const reach = { mouse: 8, touch: 20 };
const pull = { round: 3, existing: 7 };

function distanceTo(line, at) {
  const points = [...line.points];
  return Math.min(...points.slice(1).map((end, index) => {
    const start = points[index];
    const dx = end.x - start.x;
    const dy = end.y - start.y;
    const share = Math.max(0, Math.min(1, ((at.x - start.x) * dx + (at.y - start.y) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(start.x + share * dx - at.x, start.y + share * dy - at.y);
  }));
}

// Whole millimetres, with a pull towards fives and a stronger one towards what is drawn already.
export function snap(value, scale, existing = []) {
  const nearest = existing.toSorted((one, two) => Math.abs(one - value) - Math.abs(two - value))[0];
  if (Math.abs(nearest - value) * scale <= pull.existing) return nearest;
  const grid = scale > 20 ? 0.5 : scale < 0.4 ? 10 : 1;
  const round = Math.round(value / grid / 5) * grid * 5;

  // The pull is never so strong that a whole number cannot be had.
  return Math.abs(round - value) <= Math.min(pull.round / scale, 0.9 * grid) ? round : Math.round(value / grid) * grid;
}

export class Sheet {
  #json;
  #facts;

  constructor(port) {
    this.port = port;
  }

  get svg() { return this.port.querySelector("svg"); }

  get facts() {
    if (this.#json !== this.port.dataset.sheet) this.#facts = JSON.parse(this.#json = this.port.dataset.sheet);
    return this.#facts;
  }

  get grips() { return [...this.svg.querySelectorAll("[data-grip]")]; }

  item(subject) { return this.facts.items.find(item => item.subject === subject); }

  number(value) { return String(+value.toFixed(3)).replace(".", this.facts.separator); }

  scene(view, x, y) { return { x: view.originX + x * view.scale, y: view.originY - y * view.scale }; }

  // The pointer in the millimetres of a view: the given one, or else the one that it is over.
  place(event, view) {
    const at = pointIn(this.svg, event);
    view ??= this.facts.views.findLast((other, index) => index === 0 || (at.x >= other.left && at.y >= other.top));
    return { view, x: (at.x - view.originX) / view.scale, y: (view.originY - at.y) / view.scale };
  }

  // As place, drawn to round values, to the faces, and to `more` points.
  snapped(event, view, more = []) {
    const at = this.place(event, view);
    const x = snap(at.x, at.view.scale, [...at.view.stopsX, ...at.view.guidesX, ...more.map(point => point.x)]);
    const y = snap(at.y, at.view.scale, [...at.view.stopsY, ...at.view.guidesY, ...more.map(point => point.y)]);
    return { view: at.view, x, y };
  }

  // The nearest line of a surface that `wanted` accepts.
  gripAt(event, wanted = () => true) {
    const at = pointIn(this.svg, event);
    const most = reach[event.pointerType] ?? reach.mouse;
    return this.grips
      .filter(line => wanted(this.item(line.dataset.grip)))
      .map(line => ({ line, item: this.item(line.dataset.grip), distance: distanceTo(line, at) }))
      .filter(grip => grip.distance <= most)
      .sort((one, two) => one.distance - two.distance)[0];
  }

  // As gripAt, or else the face whose line, drawn on as an extension line is, passes nearest.
  faceAt(event, wanted) {
    const at = pointIn(this.svg, event);
    const off = line => Math.abs(line.points[0][line.dataset.moves] - at[line.dataset.moves]);
    const lines = this.grips.filter(line => wanted(this.item(line.dataset.grip))
        && off(line) <= 1.5 * (reach[event.pointerType] ?? reach.mouse));
    const line = this.gripAt(event, wanted)?.line ?? lines.sort((one, two) => distanceTo(one, at) - distanceTo(two, at))[0];
    return line && { line, item: this.item(line.dataset.grip) };
  }

  // The item whose lettering is under the pointer, and whether that lettering is its size, which is always drawn first.
  labelAt(event) {
    const margin = event.pointerType === "touch" ? 8 : 2;
    const covers = box => event.clientX > box.left - margin && event.clientX < box.right + margin
      && event.clientY > box.top - margin && event.clientY < box.bottom + margin;
    const text = [...this.svg.querySelectorAll("[data-subject] text")].find(label => covers(label.getBoundingClientRect()));
    const group = text?.closest("[data-subject]");
    const item = group && this.item(group.dataset.subject);
    return item && { item, isSize: item.text !== null && group.contains(this.#firstText(item.subject)) };
  }

  // Where an item is on the screen: its lettering, or else its line.
  boxOf(subject) {
    return (this.#firstText(subject) ?? this.grips.find(line => line.dataset.grip === subject) ?? this.port)
        .getBoundingClientRect();
  }

  clear() { this.#ghost.replaceChildren(); }

  line(points, look = "") {
    stroke(this.#ghost, "polyline", { class: look, points: points.map(point => `${point.x},${point.y}`).join(" ") });
  }

  box(one, two, look) { this.line([one, { x: two.x, y: one.y }, two, { x: one.x, y: two.y }, one], look); }

  circle(centre, radius, look = "") { stroke(this.#ghost, "circle", { class: look, cx: centre.x, cy: centre.y, r: radius }); }

  glow(subject) {
    for (const line of this.grips.filter(grip => grip.dataset.grip === subject)) this.line([...line.points], "glow");
  }

  // A reading beside the pointer, clear of a finger and inside the sheet.
  say(text, event) {
    const at = pointIn(this.svg, event);
    const sheet = this.svg.viewBox.baseVal;
    const x = Math.max(sheet.x + 60, Math.min(sheet.x + sheet.width - 60, at.x));
    const y = Math.max(sheet.y + 18, at.y - (event.pointerType === "touch" ? 48 : 16));
    stroke(this.#ghost, "text", { x, y }).textContent = text;
  }

  #firstText(subject) {
    return [...this.svg.querySelectorAll("[data-subject] text")].find(text =>
        text.closest("[data-subject]").dataset.subject === subject);
  }

  get #ghost() { return this.svg.querySelector(".sketch-ghost"); }
}
