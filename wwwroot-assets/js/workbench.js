// The workbench's side in the browser: drafts, downloads and the undo keys.
export { attachFigure } from "./figure.js";

const draftKey = key => `webdim.draft:${new URL(key, document.baseURI).pathname}`;

export function keepDraft(key, json) {
  if (json === null) localStorage.removeItem(draftKey(key));
  else localStorage.setItem(draftKey(key), json);
}

export function hasDraft(key) {
  try {
    return Boolean(localStorage.getItem(draftKey(key)));
  } catch {
    return false; // The browser forbids storage.
  }
}

export function draft(key) {
  return new TextEncoder().encode(localStorage.getItem(draftKey(key)));
}

export async function download(name, stream) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([await stream.arrayBuffer()], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// A name goes into the document only when it is confirmed.
let unconfirmed = null;
document.addEventListener("input", event => { unconfirmed = event.target.matches("[data-lazy]") ? event.target : null; });
for (const type of ["change", "focusout"]) document.addEventListener(type, () => { unconfirmed = null; });

// By the key's place, so that it works in a Russian layout too. Text not yet in the document keeps the browser's own undo.
document.addEventListener("keydown", event => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.target.matches("textarea") || event.target === unconfirmed) return;
  const action = event.code === "KeyZ" ? (event.shiftKey ? "redo" : "undo") : event.code === "KeyY" ? "redo" : null;
  const button = action && document.querySelector(`[data-${action}]`);
  if (!button) return;
  event.preventDefault();
  button.click();
});

// A file that is dropped anywhere on the workbench opens as if it had been chosen.
const opener = event => event.dataTransfer.types.includes("Files")
  && !event.target.closest?.(".mud-dialog-container, [type=file]")
  && document.querySelector("[data-opens-files]");
document.addEventListener("dragover", event => opener(event) && event.preventDefault());
document.addEventListener("drop", event => {
  const input = !event.defaultPrevented && opener(event);
  if (!input) return;
  event.preventDefault();
  const first = new DataTransfer();
  first.items.add(event.dataTransfer.files[0]);
  input.files = first.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
});
