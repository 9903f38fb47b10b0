// The sketcher's gestures, by a tool's mode. Each previews its outcome in the browser, and sends only that outcome.
// A mode has `hover(event)`, `press(event)` as onDrag wants it, and may have `choose(item)` for Enter on the selected item.
import { pointIn } from "./canvas-drag.js";
import { circle, line, outline, spot } from "./sketch-contour.js";
import { snap } from "./sketch-sheet.js";

const clamp = (value, least, most) => Math.max(least ?? -Infinity, Math.min(most ?? Infinity, value));

const diameterAt = at => snap(Math.abs(at.y) * 2, at.view.scale / 2, at.view.guidesY.map(y => Math.abs(y) * 2));

// Picks anything, opens a size for typing, and drags a surface.
function select({ sheet, send, pick, retype, inspect }) {
  function dragged({ item, line }, event, press) {
    const view = sheet.facts.views[line.dataset.view];
    const at = sheet.place(event, view);
    const lines = sheet.grips.filter(grip => grip.dataset.grip === item.subject && grip.dataset.view === line.dataset.view);
    const points = lines.map(grip => [...grip.points]);
    if (item.sort === "step" || item.sort === "bore") {
      const diameter = clamp(diameterAt(at), item.least, item.most);
      const [top, bottom] = [1, -1].map(side => sheet.scene(view, 0, side * diameter / 2).y);
      sheet.box({ x: points[0][0].x, y: top }, { x: points[0].at(-1).x, y: bottom }, item.sort === "bore" ? "cut" : "metal");
      sheet.say(`Ø${sheet.number(diameter)}`, event);
      return { view, x: 0, y: diameter / 2 };
    }

    const moves = line.dataset.moves;
    const to = { view, x: snap(at.x, view.scale, view.guidesX), y: snap(at.y, view.scale, view.guidesY) };
    if (moves === "xy") {
      const box = line.getBBox();
      sheet.circle(sheet.scene(view, to.x, to.y), box.width / 2, "cut");
      sheet.say(`${sheet.number(to.x)}; ${sheet.number(to.y)}`, event);
      return to;
    }

    if (item.sort === "feature") {
      to.x = clamp(item.at + Math.round(at.x - sheet.place(press, view).x), item.least, item.most);
      sheet.line(points[0].map(point => ({ x: point.x + (to.x - item.at) * view.scale, y: point.y })), "glow");
      sheet.say(sheet.number(Math.abs(to.x - item.datum)), event);
      return to;
    }

    to[moves] = clamp(to[moves], item.least, item.most);
    const there = sheet.scene(view, to.x, to.y)[moves];
    for (const own of points) {
      const [first, last] = [own[0], own.at(-1)];
      sheet.box(first, { x: last.x, y: last.y, [moves]: there }, "swept");
      sheet.line(own.map(point => ({ x: point.x, y: point.y, [moves]: there })));
    }
    sheet.say(sheet.number(Math.abs(to[moves] - item.datum)), event);
    return to;
  }

  return {
    hover(event) {
      const label = sheet.labelAt(event);
      const grip = label ? null : sheet.gripAt(event);
      if (grip) sheet.glow(grip.item.subject);
      if (label) return label.isSize ? "text" : "pointer";
      return grip ? { x: "ew-resize", y: "ns-resize", xy: "move" }[grip.line.dataset.moves] ?? "pointer" : "";
    },
    press(event) {
      const label = sheet.labelAt(event);
      if (label) return { click: () => label.isSize ? retype(label.item) : pick(label.item.subject) };
      const grip = sheet.gripAt(event);
      if (!grip) return null;
      const click = () => pick(grip.item.subject);
      if (!grip.line.dataset.moves) return { click };
      const move = moved => dragged(grip, moved, event);
      return { click, move, drop: last => send("move", { subject: grip.item.subject }, move(last)) };
    },
    choose: item => item.text === null ? inspect() : retype(item),
  };
}

// A step or a bore. A click carries on from where the last one ended; a drag gives both ends.
function band({ sheet, send, pick }, tool) {
  const isBore = tool.name === "bore";
  function show(event, start) {
    const at = sheet.snapped(event);
    const { view } = at;
    const length = view.stopsX.at(-1) ?? 0;
    const diameter = diameterAt(sheet.place(event));
    const within = x => isBore ? clamp(x, 0, length) : x;
    const x = within(at.x);
    const carried = isBore ? view.boredTo : x > length ? length : x < 0 ? 0 : x;
    const from = start === undefined ? carried : clamp(start, 0, length);
    if (from === x || diameter <= 0 || (isBore && start === undefined && x < from)) return null;
    sheet.box(sheet.scene(view, from, diameter / 2), sheet.scene(view, x, -diameter / 2), isBore ? "cut" : "metal");
    sheet.say(`Ø${sheet.number(diameter)} × ${sheet.number(Math.abs(x - from))}`, event);
    const end = { view, x, y: diameter / 2 };
    return start === undefined ? [end] : [{ ...end, x: from }, end];
  }

  const draw = points => points && send(tool.name, {}, ...points);
  return {
    hover(event) {
      show(event);
      return "crosshair";
    },
    press(event) {
      const start = sheet.snapped(event).x;
      return {
        move: moved => show(moved, start),
        drop: last => draw(show(last, start)),
        click: last => draw(show(last)) ?? pick(sheet.gripAt(last)?.item.subject ?? null),
      };
    },
  };
}

// A size: a drag from face to face, or a click on each.
function join({ sheet, ask, pick }, tool) {
  let first = null;
  const fits = item => tool.takes.includes(item.sort) && (!first || (item.axis === first.axis && item.subject !== first.subject));
  function show(event) {
    const target = sheet.faceAt(event, fits)?.item;
    if (target) sheet.glow(target.subject);
    if (first && !sheet.item(first.subject)) first = null;
    if (!first) return target;
    sheet.glow(first.subject);
    const at = pointIn(sheet.svg, event);
    const [own, other] =
        [first, target].map(item => item && sheet.grips.find(line => line.dataset.grip === item.subject).points[0]);
    const upright = sheet.grips.find(line => line.dataset.grip === first.subject).dataset.moves === "y";
    const onLine = point => upright ? { x: at.x, y: point.y } : { x: point.x, y: at.y };
    sheet.line([own, onLine(own), onLine(other ?? at), other ?? at], "size");
    if (target) sheet.say(sheet.number(Math.abs(target.at - first.at)), event);
    return target;
  }

  function take(item, event) {
    const from = first;
    first = from || !item ? null : item;
    if (first) pick(first.subject);
    if (!from || !item) return;
    const box = event ? new DOMRect(event.clientX, event.clientY) : sheet.boxOf(item.subject);
    ask(box, sheet.number(Math.abs(item.at - from.at)), { tool: tool.name, subject: from.subject, target: item.subject });
  }

  return {
    hover: event => show(event) ? "pointer" : "crosshair",
    press(event) {
      const item = sheet.faceAt(event, fits)?.item;
      if (first) return { click: last => take(item, last), move: show, drop: last => take(show(last), last) };
      if (!item) return null;
      first = item;
      return { move: show, drop: last => take(show(last), last), click: () => pick(item.subject) };
    },
    choose: item => fits(item) && take(item),
  };
}

// A feature or a sign, put on a surface where it is clicked.
function mark({ sheet, send, use }, tool) {
  const fits = item => tool.takes.includes(item.sort);
  function put(item, ...points) {
    send(tool.name, { subject: item.subject }, ...points);
    use("select");
  }

  return {
    hover(event) {
      const grip = sheet.gripAt(event, fits);
      if (grip) sheet.glow(grip.item.subject);
      return grip ? "copy" : "";
    },
    press(event) {
      const grip = sheet.gripAt(event, fits);
      return grip && { click: last => put(grip.item, sheet.place(last)) };
    },
    choose: item => fits(item) && put(item),
  };
}

export const modes = { select, band, join, mark, outline, circle, spot, line };
