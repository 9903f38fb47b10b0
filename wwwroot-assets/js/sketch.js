// The sketcher in the browser: its tools, its keys, and the field in which a size is typed in place.
// The tool in hand lives here alone. The server hears only outcomes, and answers a refused one with the reason.
import { onDrag } from "./canvas-drag.js";
import { Sheet } from "./sketch-sheet.js";
import { modes } from "./sketch-tools.js";

export function attach(root, view) {
  if (!root) return;
  const port = root.querySelector(".sketch-port");
  const entry = root.querySelector(".sketch-entry");
  const command = root.querySelector(".sketch-command");
  const sheet = new Sheet(port);
  const context = { sheet, send, pick, retype, inspect, ask, use };
  let tool, mode, asked, picked;
  let calls = 0;

  // Until the server has answered, the page still shows the selection before last.
  const selected = () => sheet.item(calls > 0 ? picked : port.dataset.selected);

  async function call(method, ...values) {
    picked = selected()?.subject;
    root.dataset.busy = ++calls;
    try {
      return await view.invokeMethodAsync(method, ...values);
    } finally {
      if (--calls === 0) delete root.dataset.busy;
    }
  }

  function send(name, gesture, ...points) {
    const places = points.map(({ x, y }) => ({ x: +x.toFixed(4), y: +y.toFixed(4) }));
    return call("ActAsync", { tool: name, view: points[0]?.view.index ?? 0, points: places, ...gesture });
  }

  function pick(subject) {
    call("Pick", subject);
    picked = subject;
  }

  function use(name) {
    const buttons = [...root.querySelectorAll("[data-tool]")];
    const button = buttons.find(other => other.dataset.tool === name);
    for (const other of buttons) other.setAttribute("aria-pressed", other === button);
    tool = { name, takes: button.dataset.takes?.split(" ") ?? [] };
    mode = modes[button.dataset.mode](context, tool);
    root.querySelector(".sketch-hint").textContent = button.dataset.hint;
    command.hidden = !button.dataset.example;
    command.elements[0].placeholder = button.dataset.example ?? "";
    port.dataset.mode = button.dataset.mode;
    port.style.cursor = "";
    sheet.clear();
  }

  // Opens the field over `box`; what is typed there completes the gesture.
  function ask(box, text, gesture) {
    const stage = entry.parentElement.getBoundingClientRect();
    const [input] = entry.elements;
    asked = { gesture, text };
    entry.hidden = false;
    refuse(null);
    const left = box.x + box.width / 2 - stage.x - entry.offsetWidth / 2;
    const top = box.y + box.height / 2 - stage.y - input.offsetHeight / 2;
    entry.style.left = `${Math.max(4, Math.min(stage.width - entry.offsetWidth - 4, left))}px`;
    entry.style.top = `${Math.max(4, Math.min(stage.height - 90, top))}px`;
    input.value = text;
    input.focus({ preventScroll: true });
    input.select();
  }

  function retype(item) {
    pick(item.subject);
    ask(sheet.boxOf(item.subject), item.text, { tool: "type", subject: item.subject });
  }

  // Goes to the first field of the selected item. Escape in the fields comes back to the sheet.
  async function inspect() {
    await call("Pick", selected().subject);
    root.querySelector(".sketch-inspector input")?.focus();
  }

  root.querySelector(".sketch-inspector").addEventListener("keydown", event => event.key === "Escape" && port.focus());

  function refuse(reason) {
    entry.elements[0].setAttribute("aria-invalid", Boolean(reason));
    entry.querySelector("small").textContent = reason;
  }

  // The field closes at once, so that the next key is not lost, and comes back with its text if that is refused.
  async function closeEntry(confirmed) {
    const question = asked;
    const text = entry.elements[0].value;
    if (!question) return;
    asked = null;
    if (entry.contains(document.activeElement)) port.focus({ preventScroll: true });
    entry.hidden = true;
    if (!confirmed || (question.gesture.tool === "type" && text === question.text)) return;
    const reason = await call("ActAsync", { points: [], ...question.gesture, text });
    if (!reason || asked) return;
    asked = { ...question, refused: text };
    entry.hidden = false;
    entry.elements[0].value = text;
    entry.elements[0].focus({ preventScroll: true });
    refuse(reason);
  }

  entry.addEventListener("submit", event => {
    event.preventDefault();
    closeEntry(true);
  });
  entry.addEventListener("focusout", () => closeEntry(entry.elements[0].value !== asked?.refused));
  entry.addEventListener("keydown", event => event.key === "Escape" && closeEntry(false));

  command.addEventListener("submit", async event => {
    event.preventDefault();
    const [input] = command.elements;
    const text = input.value;
    input.value = "";
    if (!text.trim()) port.focus();
    else if (await send(tool.name, { text }) && !input.value) input.value = text;
  });
  command.addEventListener("keydown", event => {
    // With nothing typed, Ctrl+Z belongs to the document.
    event.target.toggleAttribute("data-lazy", event.target.value !== "");
    if (event.key === "Escape") port.focus();
  });

  root.addEventListener("click", event => {
    const button = event.target.closest("[data-tool]");
    if (!button) return;
    use(button.dataset.tool);
    port.focus({ preventScroll: true });
  });

  root.addEventListener("click", async event => {
    const presses = event.target.closest("[data-presses]")?.dataset.presses;
    const button = presses && document.querySelector(presses);
    if (!button) return;

    // A selection would dim the figures that follow. Once it is gone, no earlier change of the page is still on its way.
    await call("Pick", null);
    button.click();
    button.focus({ preventScroll: true });

    // What it makes may come in above it too, so it is brought into view once the page has changed.
    const page = new MutationObserver(() => {
      page.disconnect();
      const behavior = matchMedia("(prefers-reduced-motion)").matches ? "auto" : "smooth";
      scrollBy({ top: button.getBoundingClientRect().top - 110, behavior });
    });
    page.observe(root.parentElement, { childList: true, subtree: true });
  });

  // A size can be typed without putting the step tool down.
  function sizeAt(event) {
    const label = tool.name === "step" ? sheet.labelAt(event) : null;
    return label?.isSize ? label.item : null;
  }

  // The ghost is drawn anew for each move. Between presses it shows what a press would do.
  let pressed = false;
  let taken = false;
  onDrag(port, event => {
    const size = sizeAt(event);
    const traced = event.target.closest("[data-traced]")?.dataset.traced;
    const gesture = event.target === port ? null
      : traced ? { click: () => call("TakeAsync", +traced) }
      : size ? { ...mode.press(event), click: () => retype(size) }
      : mode.press(event);
    pressed = taken = Boolean(gesture);
    return gesture && {
      ...gesture,
      move(moved) {
        sheet.clear();
        gesture.move?.(moved);
      },
      end() {
        pressed = false;
        sheet.clear();
      },
    };
  });
  function hover(event) {
    if (pressed) return;
    sheet.clear();
    port.style.cursor = sizeAt(event) ? "text" : mode.hover(event);
  }

  port.addEventListener("pointermove", event => event.pointerType !== "touch" && hover(event));
  port.addEventListener("pointerup", event => port.dataset.mode === "outline" && hover(event));
  port.addEventListener("pointerleave", event => pressed || event.pointerType === "touch" || sheet.clear());
  port.addEventListener("click", () => taken || pick(null));

  function walk(by) {
    const items = sheet.facts.items.filter(item => tool.takes.length === 0 || tool.takes.includes(item.sort));
    const index = items.indexOf(selected());
    pick(items.at(index < 0 ? Math.min(0, by) : (index + by) % items.length)?.subject ?? null);
  }

  // Letters go by the key's place, so that they work in a Russian layout too.
  port.addEventListener("keydown", event => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const item = selected();
    const arrow = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    const button = [...root.querySelectorAll("[data-tool]")].find(other => `Key${other.dataset.key}` === event.code);
    if (/^[0-9]$/.test(event.key) || (tool.name === "axis" && /^[xyху]$/i.test(event.key))) {
      // The character goes on into the field that takes the focus.
      if (!command.hidden) command.elements[0].focus();
      else if (item && item.text !== null) retype(item);
      return;
    }

    if (arrow && event.shiftKey && item) send("nudge", { subject: item.subject, points: [{ x: arrow[0], y: arrow[1] }] });
    else if (arrow) walk(arrow[0] - arrow[1]);
    else if (event.code === "KeyM" && item) inspect();
    else if (event.key === "Enter" && item) mode.choose?.(item);
    else if (["Delete", "Backspace"].includes(event.key) && item) send("remove", { subject: item.subject });
    else if (event.key === "Escape") tool.name === "select" ? pick(null) : use("select");
    else if (button) use(button.dataset.tool);
    else return;
    event.preventDefault();
  });

  // The server chooses the scale, since the drawing is laid out for it. The width is rounded, or a scroll bar would set it off.
  let width;
  new ResizeObserver(() => {
    const now = port.offsetWidth;
    if (now > 0 && !(Math.abs(now - width) < 20)) call("Resize", width = now);
  }).observe(port);

  // A sheet that has become empty, by an undo as well, puts the drawing tool in hand.
  const changes = new MutationObserver(() => root.dataset.firstTool === "select" || use(root.dataset.firstTool));
  changes.observe(root, { attributeFilter: ["data-first-tool"] });

  use(root.dataset.firstTool);
  root.dataset.listening = "";
}
