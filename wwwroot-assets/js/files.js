// The box that cells are pasted into.

// Never empty: an empty stream cannot be sent.
export function text(area) {
  return new TextEncoder().encode(`${area.value}\n`);
}

// The text is not bound, since an event that carried a large paste would drop the circuit.
const readButton = area => area.closest(".table-import").querySelector("[data-read-cells]");
let pause;
document.addEventListener("input", event => {
  if (!event.target.matches("[data-cells]")) return;
  const read = readButton(event.target);
  clearTimeout(pause);
  pause = setTimeout(() => read.click(), event.inputType === "insertFromPaste" ? 0 : 300);
});

// On a slow network, cells may have been pasted before this script came.
for (const area of document.querySelectorAll("[data-cells]")) {
  if (area.value) readButton(area).click();
}
