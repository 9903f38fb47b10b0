// Drawing on the dimensional scheme. The rubber band runs here; the server hears only how a gesture ended.
import { onDrag, pointIn, stroke } from "./canvas-drag.js";

const designZone = -1;
const partZone = -2;
const stockWidth = 26;

const nearest = (items, distance) => items.reduce((best, item) => (best === null || distance(item) < distance(best) ? item : best), null);

export function attach(root, canvas) {
  const port = root?.querySelector(".figure-port");
  if (!port) return;
  const drawing = () => port.querySelector("svg");
  const popover = () => root.querySelector(".scheme-popover");
  let parsed = {};
  let busy = false;

  function geometry() {
    if (parsed.text !== root.dataset.geometry) parsed = { text: root.dataset.geometry, value: JSON.parse(root.dataset.geometry) };
    return parsed.value;
  }

  // An empty layer over the drawing, in place of the last one.
  function sketch() {
    port.querySelector(".canvas-sketch")?.remove();
    return stroke(drawing(), "g", { class: "canvas-sketch" });
  }

  const lineAt = x => nearest([...geometry().lines.keys()], i => Math.abs(geometry().lines[i] - x));

  // What a press here would start from, and what a click here would add.
  function aim(event) {
    const { lines, zones, stock, start } = geometry();
    const { tool } = root.dataset;
    const at = pointIn(drawing(), event);
    const zone = at.x >= start + 20 ? zones.find(({ top, bottom }) => at.y >= top && at.y < bottom) : null;
    if (!zone) return {};
    const line = lineAt(at.x);
    const touch = event.pointerType === "touch";
    const reach = tool === "size" ? Infinity : 9 / Math.min(1, drawing().getScreenCTM().a);
    const aimed = { at, zone, line: line !== null && Math.abs(lines[line] - at.x) <= reach && (!touch || tool === "size") ? line : null };
    if (zone.id !== partZone) return aimed;
    if (tool === "face" || tool === "axis") aimed.face = lines.filter(x => x < at.x).length;
    if (tool === "stock") aimed.stock = nearest(stock, slot => Math.abs(slot.x + slot.side * stockWidth / 2 - at.x));
    return aimed;
  }

  function showAim({ at, zone, line = null, face, stock }) {
    const { lines, part, start, right } = geometry();
    const layer = sketch();
    port.toggleAttribute("data-aiming", face !== undefined || Boolean(stock) || line !== null);
    if (face !== undefined) {
      stroke(layer, "line", { x1: at.x, y1: part.top - 6, x2: at.x, y2: zone.bottom, class: "band" });
    } else if (stock) {
      stroke(layer, "rect", { x: Math.min(stock.x, stock.x + stock.side * stockWidth), y: part.top, width: stockWidth, height: part.bottom - part.top, class: "stock" });
    } else if (line !== null) {
      stroke(layer, "rect", { x: start, y: zone.top, width: right - start, height: zone.bottom - zone.top, class: "zone" });
      stroke(layer, "circle", { cx: lines[line], cy: at.y, r: 4.5, class: "end" });
    }
  }

  function showBand({ at, zone, line }, x, target) {
    const { lines, names, part } = geometry();
    showAim({ at, zone, line });
    const layer = port.querySelector(".canvas-sketch");
    const [from, to] = [lines[line], target === null ? x : lines[target]];
    stroke(layer, "line", { x1: from, y1: at.y, x2: to, y2: at.y, class: target === null ? "loose" : "band" });
    if (target === null) return;
    const back = to - Math.sign(to - from) * 11;
    stroke(layer, "polygon", { points: `${to},${at.y} ${back},${at.y - 4} ${back},${at.y + 4}`, class: "end" });
    for (const end of [from, to]) stroke(layer, "line", { x1: end, y1: at.y, x2: end, y2: (part.top + part.bottom) / 2 });
    stroke(layer, "text", { x: (from + to) / 2, y: at.y - 7 }).textContent = `${names[line]} ${zone.id === designZone ? "–" : "→"} ${names[target]}`;
  }

  // No new gesture starts until the drawing shows this one.
  function send(method, ...values) {
    busy = true;
    canvas.invokeMethodAsync(method, ...values).finally(() => {
      busy = false;
      sketch();
    });
  }

  port.addEventListener("pointerdown", () => popover() && canvas.invokeMethodAsync("Close"), true);
  port.addEventListener("pointermove", event => event.buttons === 0 && !busy && showAim(aim(event)));
  port.addEventListener("pointerleave", () => busy || showAim({}));

  onDrag(port, event => {
    const aimed = aim(event);
    const { line = null, face, stock, zone } = aimed;
    if (line === null && face === undefined && !stock) return null;
    if (busy) return {};
    const subject = event.target.closest("[data-subject]")?.dataset.subject;
    let target = null;
    return {
      move(event) {
        if (line === null) return;
        const { x } = pointIn(drawing(), event);
        target = lineAt(x) === line ? null : lineAt(x);
        showBand(aimed, x, target);
      },
      drop: () => target !== null && send("Draw", zone.id, line, target),
      click() {
        if (face !== undefined) send("AddFace", face);
        else if (stock) send("AddStock", stock.face, stock.side);
        else canvas.invokeMethodAsync("Pick", subject ?? geometry().names[line]);
      },
      end: () => busy || sketch(),
    };
  });

  port.addEventListener("dblclick", event => {
    const subject = document.elementFromPoint(event.clientX, event.clientY)?.closest("[data-subject]")?.dataset.subject;
    if (subject) canvas.invokeMethodAsync("Open", subject);
  });

  root.addEventListener("keydown", event => {
    if (event.key === "Escape") {
      port.focus({ preventScroll: true });
      canvas.invokeMethodAsync(...(popover() ? ["Close"] : ["Pick", null]));
    } else if (event.target === port && event.key === "Delete") {
      canvas.invokeMethodAsync("DeleteSelected");
    } else if (event.target === port && event.key === "Enter") {
      canvas.invokeMethodAsync("Open", null);
    }
  });
  root.addEventListener("submit", () => port.focus({ preventScroll: true }));

  // A new field goes under its link's label, or over it where the window ends.
  new MutationObserver(() => {
    const form = popover();
    if (!form || "placed" in form.dataset) return;
    const label = port.querySelector(`[data-subject="${CSS.escape(form.dataset.for)}"] text`) ?? port;
    const [frame, anchor] = [root.getBoundingClientRect(), label.getBoundingClientRect()];
    const below = anchor.bottom + 20 + form.offsetHeight < innerHeight;
    form.style.left = `${Math.max(0, Math.min(frame.width - form.offsetWidth, anchor.left + anchor.width / 2 - frame.left - form.offsetWidth / 2))}px`;
    form.style.top = `${(below ? anchor.bottom + 20 : anchor.top - 8 - form.offsetHeight) - frame.top}px`;
    form.dataset.placed = "";
    form.querySelector("input")?.focus();
    form.querySelector("input")?.select();
  }).observe(root, { childList: true });
  root.dataset.attached = "";
}
