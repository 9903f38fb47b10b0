// The statement's editor: buttons that insert at the caret, and a preview that follows the typing.
const send = area => area.dispatchEvent(new Event("change", { bubbles: true }));

document.addEventListener("click", event => {
  const button = event.target.closest("[data-insert]");
  const area = document.querySelector("[data-statement]");
  if (!button || !area) return;
  area.focus();
  area.setRangeText(button.dataset.insert, area.selectionStart, area.selectionEnd, "end");
  send(area);
});

// The text is sent in pauses, since each event carries all of it.
let pause;
document.addEventListener("input", event => {
  if (!event.target.matches("[data-statement]")) return;
  clearTimeout(pause);
  pause = setTimeout(() => send(event.target), 600);
});
