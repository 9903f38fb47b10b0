// Brings the instrument that stands before a reading's form into view, and the keyboard to it, or to the choice of one.
export function reveal(form) {
  const instrument = form?.previousElementSibling;
  instrument?.scrollIntoView({ block: "nearest" });
  (instrument?.querySelector("bench-instrument:not([hidden])") ?? instrument?.querySelector("button") ?? form?.querySelector("input, button"))?.focus();
}
