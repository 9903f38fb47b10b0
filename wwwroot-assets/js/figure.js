// Zoom, pan and picking in a figure. Only a pick goes to the server.
// A script that gives drags another meaning calls preventDefault on pointerdown, in the capture phase.
const zoomStep = 1.3;
const dragThreshold = 4;

export function attachFigure(figure, view) {
  const port = figure?.querySelector(".figure-port");
  if (!port) return;
  const drawing = () => port.querySelector("svg");

  // Keeps the point under `at` (client coordinates) in place.
  function resize(width, at) {
    const before = drawing().getBoundingClientRect();
    const natural = drawing().width.baseVal.value;
    figure.style.setProperty("--zoom", Math.min(6, Math.max(0.03, width / natural)));
    figure.dataset.zoomed = "";
    const after = drawing().getBoundingClientRect();
    port.scrollLeft += after.left + (at.x - before.left) * after.width / before.width - at.x;
    port.scrollTop += after.top + (at.y - before.top) * after.height / before.height - at.y;
  }

  function zoom(action) {
    const frame = port.getBoundingClientRect();
    const { width, height } = drawing().getBoundingClientRect();
    const centre = { x: frame.left + frame.width / 2, y: frame.top + frame.height / 2 };
    figure.dataset.zoomed = "";
    const tallest = parseFloat(getComputedStyle(port).maxHeight) || Infinity;
    if (action === "fit") resize(Math.min(port.clientWidth - 1, (tallest - 2) * width / height, drawing().width.baseVal.value * 1.5), centre);
    else resize(action === "in" ? width * zoomStep : width / zoomStep, centre);
  }

  figure.addEventListener("click", event => {
    const action = event.target.closest("[data-zoom]")?.dataset.zoom;
    if (action) zoom(action);
  }, true);

  port.addEventListener("wheel", event => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    resize(drawing().getBoundingClientRect().width * Math.exp(-event.deltaY / 400), { x: event.clientX, y: event.clientY });
  }, { passive: false });

  // What is selected elsewhere is brought into the frame, unless some of it shows already.
  let revealed;
  new MutationObserver(() => {
    if (port.dataset.selected === revealed) return;
    revealed = port.dataset.selected;
    const shapes = [...port.querySelectorAll(".lit")].filter(shape => shape.dataset.subject === revealed);
    const frame = port.getBoundingClientRect();
    const shows = box => box.right > frame.left && box.left < frame.right && box.bottom > frame.top && box.top < frame.bottom;
    if (shapes.length === 0 || shapes.some(shape => shows(shape.getBoundingClientRect()))) return;
    const { x, y } = (shapes[0].querySelector("text") ?? shapes[0]).getBoundingClientRect();
    port.scrollBy(x - frame.left - frame.width / 2, y - frame.top - frame.height / 2);
  }).observe(port, { childList: true, subtree: true });

  let press = null;
  port.addEventListener("pointerdown", event => {
    const onScrollbar = event.target === port && (event.offsetX >= port.clientWidth || event.offsetY >= port.clientHeight);
    press = event.defaultPrevented || event.button !== 0 || onScrollbar ? null : {
      x: event.clientX, y: event.clientY, left: port.scrollLeft, top: port.scrollTop, moved: false,
      subject: event.target.closest("[data-subject]")?.dataset.subject ?? null,
    };
  });
  port.addEventListener("pointermove", event => {
    if (!press) return;
    const [dx, dy] = [event.clientX - press.x, event.clientY - press.y];
    press.moved ||= Math.hypot(dx, dy) > dragThreshold;
    if (press.moved && event.pointerType === "mouse") port.scrollTo(press.left - dx, press.top - dy);
  });

  // A figure that the styles open whole, and so too small to read, enlarges on a tap; the next tap shows it whole again.
  const hint = figure.querySelector(".figure-tap");
  const style = name => getComputedStyle(port).getPropertyValue(name);
  const isTooSmall = () => style("--opens-whole") !== "" && drawing().getBoundingClientRect().width < parseFloat(style("--legible")) - 1;
  if (hint) new ResizeObserver(() => requestAnimationFrame(() => { hint.hidden = !isTooSmall(); })).observe(port);
  function tap(at) {
    if (isTooSmall()) resize(Math.max(drawing().width.baseVal.value, parseFloat(style("--legible"))), at);
    else if (style("--opens-whole") !== "") delete figure.dataset.zoomed;
  }

  port.addEventListener("pointerup", () => {
    if (press && !press.moved) {
      tap(press);
      view.invokeMethodAsync("Pick", press.subject);
    }
    press = null;
  });
  for (const type of ["pointercancel", "pointerleave"]) port.addEventListener(type, () => { press = null; });
  port.dataset.listening = "";
}
