// Opens a PNG, a JPEG, a page of a PDF or a pasted screenshot, lets the user frame a part of it, and sends that part as a PNG.
import { openPages, Refusal } from "./picture-pages.js";

const whole = { left: 0, top: 0, right: 1, bottom: 1 };
const previewSide = 1200;
const smallestFrame = 0.02;

export function attach(root, view) {
  if (!root) return;
  const limits = { side: +root.dataset.side, bytes: root.dataset.megabytes * 2 ** 20, pixels: root.dataset.megapixels * 1e6 };

  // The dialog comes and goes, and lies outside the root.
  const dialog = () => document.getElementById(root.querySelector("[data-modal]")?.dataset.modal);
  const preview = () => dialog()?.querySelector("canvas");
  const listen = (type, handle) => document.addEventListener(type, function hear(event) {
    if (!root.isConnected) document.removeEventListener(type, hear);
    else if (root.contains(event.target) || dialog()?.closest(".mud-dialog-container").contains(event.target)) handle(event);
  }, { capture: true });

  // `frame` is in shares of the page's width and height.
  let pages = null;
  let page = null;
  let shown = null;
  let frame = whole;

  function paint() {
    const canvas = preview();
    if (!canvas) return;
    canvas.width = shown.width;
    canvas.height = shown.height;
    const pen = canvas.getContext("2d");
    pen.drawImage(shown, 0, 0);
    const shade = new Path2D();
    shade.rect(0, 0, shown.width, shown.height);
    shade.rect(frame.left * shown.width, frame.top * shown.height,
      (frame.right - frame.left) * shown.width, (frame.bottom - frame.top) * shown.height);
    pen.fillStyle = "rgb(20 30 50 / 45%)";
    pen.fill(shade, "evenodd");
  }

  async function turnTo(number) {
    page = await pages.page(Math.min(pages.count, Math.max(1, number || 1)));
    frame = whole;
    shown = await page.draw(whole, previewSide);
    paint();
  }

  // A pasted picture can be read before its dialog has come from the server.
  async function opened() {
    while (!dialog() && root.querySelector("[data-modal]")) await new Promise(requestAnimationFrame);
  }

  async function open(file) {
    await view.invokeMethodAsync("Open");
    try {
      pages?.close();
      pages = await openPages(file, limits);
      await turnTo(1);
      await view.invokeMethodAsync("Shown", pages.count);
      await opened();
      if (!dialog()) return;
      dialog().querySelector("[data-page]").value = 1;
      paint();
    } catch (error) {
      pages = null;
      await view.invokeMethodAsync("Refused", file.name.slice(0, 100), error instanceof Refusal ? error.message : "unreadable");
    }
  }

  async function send() {
    const canvas = await page.draw(frame, limits.side);
    const file = await new Promise(done => canvas.toBlob(done, "image/png"));
    await view.invokeMethodAsync("TakeAsync", DotNet.createJSStreamReference(file));
  }

  listen("change", event => {
    if (event.target.matches("[data-page]")) turnTo(+event.target.value);
    if (!event.target.files?.length) return;
    open(event.target.files[0]);
    event.target.value = "";
  });
  listen("click", event => event.target.closest("[data-use]") && send());
  listen("dragover", event => event.preventDefault());
  listen("drop", event => {
    event.preventDefault();
    if (event.dataTransfer.files.length) open(event.dataTransfer.files[0]);
  });

  // Cells copied from a spreadsheet come with a picture of themselves, so a paste that holds text is left alone.
  document.addEventListener("paste", function paste(event) {
    if (!root.isConnected) return document.removeEventListener("paste", paste);
    const image = [...event.clipboardData.files].find(file => file.type.startsWith("image/"));
    if (!image || event.clipboardData.getData("text/plain")) return;
    event.preventDefault();
    open(image);
  });

  frameByDragging(listen, dragged => {
    const isFrame = dragged.right - dragged.left > smallestFrame && dragged.bottom - dragged.top > smallestFrame;
    frame = isFrame ? dragged : whole;
    paint();
  });
  root.dataset.listening = "";
}

function frameByDragging(listen, framed) {
  let start = null;
  const placeOf = event => {
    const box = event.target.getBoundingClientRect();
    const share = (at, from, length) => Math.min(1, Math.max(0, (at - from) / length));
    return { x: share(event.clientX, box.left, box.width), y: share(event.clientY, box.top, box.height) };
  };
  const follow = event => {
    const at = placeOf(event);
    framed({
      left: Math.min(start.x, at.x), top: Math.min(start.y, at.y), right: Math.max(start.x, at.x), bottom: Math.max(start.y, at.y),
    });
  };

  listen("pointerdown", event => {
    if (!event.target.matches("canvas")) return;
    event.target.setPointerCapture(event.pointerId);
    start = placeOf(event);
    follow(event);
  });
  listen("pointermove", event => start && follow(event));
  for (const type of ["pointerup", "pointercancel"]) listen(type, () => { start = null; });
}
