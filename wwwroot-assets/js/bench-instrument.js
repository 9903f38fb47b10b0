// <bench-instrument>: an instrument that the student moves, or that a teacher watches (data-watching).
// It moves with the hand at once, and tells the server each grip. Only the answer says whether the part has stopped the jaw.
import { beamScale, closeScale, dial, draw, heightOf, spindleScale, style, thimbleLine, width } from './bench-drawing.js';

// In millimetres: a division, a key's step, a long step, and how far the hand may press on past the part before it is too hard.
const jaws = {
  Caliper: { division: 0.05, step: 1, stride: 5, give: 8 },
  Micrometer: { division: 0.01, step: 0.05, stride: 0.5, give: 0.045 },
};
const ratchetStep = 0.2;

// The slider that the arrow keys work, where there is no jaw.
const mainAxis = { Stand: 'bezel', Bore: 'bezel', Centres: 'turn', Cheeks: 'travel' };

const reportPause = 40;
const holdDelay = 350;
const holdRepeat = 90;

const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
const snap = (value, step) => Number((Math.round(value / step) * step).toFixed(3));
const pause = milliseconds => new Promise(resume => setTimeout(resume, milliseconds));

class Instrument extends HTMLElement {
  static observedAttributes = ['data-frame', 'data-pointer'];

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).innerHTML = `<style>${style}</style><svg aria-hidden="true"></svg>`;
    this.svg = this.shadowRoot.querySelector('svg');
  }

  attributeChangedCallback(name, before, value) {
    if (name === 'data-pointer') {
      this.pointer = value?.split(' ').map(Number);
    } else if (value) {
      this.frame = JSON.parse(value);
      this.hand = this.frame.grip.opening;
      this.drag = null;

      // The sliders of a new instrument come later in the same render.
      queueMicrotask(() => this.setSliders());
    }
    this.paint();
  }

  // A point of the screen, in the drawing's units.
  locate({ clientX, clientY }) {
    return new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  paint() {
    if (!this.frame) return;
    this.svg.setAttribute('viewBox', `0 0 ${width} ${heightOf(this.frame)}`);
    this.svg.innerHTML = draw(this.frame, this.pointer);
  }

  slider(axis) {
    return this.parentElement?.querySelector(`[data-axis="${axis}"]`);
  }

  setSliders() {
    for (const [axis, value] of Object.entries(this.frame.grip)) {
      const slider = this.slider(axis);
      if (slider) slider.value = value;
    }
  }
}

customElements.define('bench-instrument', Instrument);

// The student's hands on an instrument.
class Hands {
  constructor(stage, server) {
    this.stage = stage;
    this.server = server;
    const bench = stage.parentElement;
    stage.addEventListener('pointerdown', event => this.grasp(event));
    stage.addEventListener('pointermove', event => this.dragTo(event));
    stage.addEventListener('lostpointercapture', () => { stage.drag = null; });
    stage.addEventListener('keydown', event => this.press(event));
    bench.addEventListener('input', ({ target }) => target.dataset.axis && this.set(target.dataset.axis, Number(target.value)));
    bench.addEventListener('pointerdown', ({ target, button }) => button === 0 && this.hold(target.closest('[data-push]')?.dataset.push));

    // A click with no pointer comes from the keyboard or a screen reader.
    bench.addEventListener('click', ({ target, detail }) => detail === 0 && this.push(target.closest('[data-push]')?.dataset.push));
  }

  get frame() {
    return this.stage.frame;
  }

  get jaw() {
    return jaws[this.frame.instrument];
  }

  // Moves the hand that works the jaw. A gentle hand stops where it meets the part.
  slide(by, gently = false) {
    const { stage, frame } = this;
    if (gently && frame.stop !== null) return;
    this.gently = gently;

    // A hand that was pressing lets go before it opens the jaw.
    const from = by > 0 && frame.stop !== null && !stage.drag ? frame.stop : stage.hand;
    const widest = frame.nominal + (frame.instrument === 'Caliper' ? 25 : 3);
    stage.hand = clamp(from + by, Math.max(0, frame.nominal - 2 * this.jaw.give - 2), widest);
    this.settle();
    this.report();
  }

  // Draws the jaw at the hand, or on the part where that is known to stop it.
  settle() {
    const { stage, frame, jaw } = this;
    if (frame.stop !== null && snap(stage.hand, jaw.division) > frame.stop) frame.stop = null;
    if (frame.stop !== null) stage.hand = Math.max(stage.hand, frame.stop - 2 * jaw.give);
    frame.grip.opening = snap(stage.hand, jaw.division);
    frame.force = frame.stop === null ? 0 : Math.max(0, frame.stop - stage.hand) / jaw.give;

    // A part thinner than the hand can press through is pressed hard at the end of the jaw's way.
    frame.grip.hard = frame.force > 1 || (frame.stop !== null && stage.hand === 0);
    if (frame.stop === null) frame.shown = frame.grip.opening;
    stage.paint();
  }

  set(axis, wanted) {
    const { stage, frame } = this;
    const slider = stage.slider(axis);
    if (!slider) return;
    const value = clamp(snap(wanted, Number(slider.step)), Number(slider.min), Number(slider.max));
    slider.value = value;
    if (value === frame.grip[axis]) return;
    if (axis === 'bezel') frame.shown -= 0.002 * (value - frame.grip.bezel);
    frame.grip[axis] = value;

    // The jaws are eased off before the part is moved in them.
    if (frame.stop !== null && axis !== 'lens') this.slide(this.jaw.stride / 5 + 2 * this.jaw.division);
    stage.paint();
    this.report();
  }

  // One grip is on its way at a time, and the latest follows it.
  async report() {
    this.moved = true;
    if (this.reporting) return;
    this.reporting = true;
    this.stage.toggleAttribute('data-moving', true);
    try {
      while (this.moved) {
        this.moved = false;
        const { setup, grip } = this.frame;
        const sent = { ...grip };
        const answer = JSON.parse(await this.server.invokeMethodAsync('Move', setup, JSON.stringify(sent)));
        if (answer?.setup === this.frame.setup) this.hear(answer, sent);
        await pause(reportPause);
      }
    } catch {
      // The connection is down. The next movement reports the whole grip again.
    } finally {
      this.reporting = false;
      this.stage.toggleAttribute('data-moving', false);
    }
  }

  hear(answer, sent) {
    const { stage, frame } = this;
    if (frame.mount !== 'Jaws') {
      frame.shown = answer.shown - 0.002 * (frame.grip.bezel - sent.bezel);
      stage.paint();
      return;
    }
    if (['tilt', 'section', 'turn'].some(axis => sent[axis] !== frame.grip[axis])) return;
    const meets = answer.stop !== null && frame.stop === null && stage.hand < answer.stop;
    if (meets && this.gently) stage.hand = answer.stop;
    frame.stop = answer.stop;
    frame.shown = answer.shown;
    this.settle();
    this.moved ||= frame.grip.hard !== sent.hard || frame.grip.opening !== sent.opening;
  }

  // One press of a button or a key. A caliper's jaw that is held closing stops on the part; only a new press bears on it.
  push(action, { step = this.jaw?.step, repeat = false } = {}) {
    if (this.frame.mount !== 'Jaws') return;
    const isCaliper = this.frame.instrument === 'Caliper';
    if (action === 'open') this.slide(step);
    if (action === 'close') this.slide(-step, isCaliper && (repeat || this.frame.stop === null));
    if (action === 'ratchet' && !isCaliper) this.slide(-ratchetStep, true);
  }

  hold(action) {
    if (!action) return;
    this.push(action);
    const again = () => {
      this.push(action, { repeat: true });
      timer = setTimeout(again, holdRepeat);
    };
    let timer = setTimeout(again, holdDelay);
    const held = new AbortController();
    held.signal.onabort = () => clearTimeout(timer);
    for (const end of ['pointerup', 'pointercancel', 'blur']) addEventListener(end, () => held.abort(), { signal: held.signal });
  }

  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key, shiftKey, repeat } = event;
    const toward = { ArrowLeft: -1, ArrowDown: -1, PageDown: -1, ArrowRight: 1, ArrowUp: 1, PageUp: 1 }[key];
    const isLong = key.startsWith('Page');
    if (key === 'Enter' || /^\d$/.test(key)) {
      this.stage.parentElement.nextElementSibling?.querySelector('input')?.focus();
      if (key !== 'Enter') return;
    } else if (key === ' ') {
      this.push('ratchet');
    } else if (!toward) {
      return;
    } else if (this.frame.mount === 'Jaws') {
      const step = isLong ? this.jaw.stride : shiftKey ? this.jaw.division : this.jaw.step;
      this.push(toward > 0 ? 'open' : 'close', { step, repeat });
    } else {
      const axis = mainAxis[this.frame.mount];
      this.set(axis, this.frame.grip[axis] + toward * Number(this.stage.slider(axis).step) * (isLong ? 6 : 1));
    }
    event.preventDefault();
  }

  grasp(event) {
    const name = event.composedPath()[0].closest?.('[data-drag]')?.dataset.drag;
    if (!name || event.button !== 0) return;
    if (name === 'ratchet') {
      this.hold('ratchet');
      return;
    }
    this.stage.setPointerCapture(event.pointerId);
    this.stage.drag = { name, last: this.stage.locate(event), grip: { ...this.frame.grip } };
  }

  dragTo(event) {
    const { drag } = this.stage;
    if (!drag) return;
    const { last } = drag;
    const now = drag.last = this.stage.locate(event);
    const right = now.x - last.x;
    const down = now.y - last.y;
    const bearing = ({ x, y }) => Math.atan2(x - dial.x, dial.y - y) / (2 * Math.PI);
    const round = bearing(now) - bearing(last);

    // The drag keeps the fractions that a slider's steps would drop.
    const shift = (axis, by) => {
      const slider = this.stage.slider(axis);
      if (slider) this.set(axis, drag.grip[axis] = clamp(drag.grip[axis] + by, Number(slider.min), Number(slider.max)));
    };
    const moves = {
      slider: () => this.slide(right / beamScale),
      vernier: () => this.slide(right / closeScale),
      barrel: () => this.slide(right / spindleScale / 10),
      thimble: () => this.slide(0.01 * down / thimbleLine),
      lens: () => shift('lens', right / closeScale / 0.95),
      view: () => shift('lens', -right / (width / 5)),
      bezel: () => shift('bezel', 100 * (round - Math.round(round))),
      turn: () => shift('turn', 3 * right),
      travel: () => shift('travel', -down / 0.36),
    };
    moves[drag.name]();
  }
}

// A teacher points with a click or the arrow keys, and stops with a click on the ring or Escape.
function letPoint(stage, server) {
  const point = at => {
    stage.pointer = at && [clamp(Math.round(at[0]), 0, width), clamp(Math.round(at[1]), 0, heightOf(stage.frame))];
    stage.paint();
    server.invokeMethodAsync('Point', ...stage.pointer ?? [null, null]).catch(() => {});
  };
  stage.addEventListener('pointerdown', event => {
    const { x, y } = stage.locate(event);
    point(stage.pointer && Math.hypot(x - stage.pointer[0], y - stage.pointer[1]) < 15 ? null : [x, y]);
  });
  stage.addEventListener('keydown', event => {
    const step = { ArrowLeft: [-10, 0], ArrowRight: [10, 0], ArrowUp: [0, -10], ArrowDown: [0, 10] }[event.key];
    if (!step && event.key !== 'Escape') return;
    const [x, y] = stage.pointer ?? [width / 2, 130];
    point(step ? [x + step[0], y + step[1]] : null);
    event.preventDefault();
  });
}

export function attach(stage, server) {
  if (!stage?.isConnected) return;
  if (stage.hasAttribute('data-watching')) letPoint(stage, server);
  else new Hands(stage, server);
  stage.toggleAttribute('data-attached', true);
}
