// The instruments as SVG, at any position. A frame is the server's InstrumentFrame, with the hand's own latest grip.
// What can be dragged has data-drag, which bench-instrument.js knows.

export const width = 440;
export const dial = { x: 142, y: 142, radius: 132 };

// The drawing's units in a millimetre of the whole caliper, of its scales close up, and of the whole micrometer.
export const beamScale = 3.25;
export const closeScale = width / 24;
export const spindleScale = 3.6;

// The drawing's units between two lines of the thimble.
export const thimbleLine = 9.5;

const ink = name => `var(--ink-${name})`;
const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
const each = (items, draw) => items.map(draw).join('');
const line = (x1, y1, x2, y2, thick = 1.2, colour = 'main') =>
  `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" stroke="${ink(colour)}" stroke-width="${thick}"/>`;
const text = (x, y, words, size = 15) =>
  `<text x="${x}" y="${y}" font-size="${size}" text-anchor="middle" fill="${ink('main')}">${words}</text>`;
const polygon = (points, look) => `<polygon points="${points.join(' ')}" class="${look}"/>`;
const box = (left, top, right, bottom, look) => polygon([[left, top], [right, top], [right, bottom], [left, bottom]], look);
const circle = (x, y, radius, look) => `<circle cx="${x}" cy="${y}" r="${radius}" class="${look}"/>`;
const turned = (degrees, x, y, shapes) => `<g transform="rotate(${degrees} ${x} ${y})">${shapes}</g>`;
const handle = (name, shapes) => `<g data-drag="${name}">${shapes}</g>`;

export const style = `
  svg { display: block; width: 100%; font-family: Arial, 'Liberation Sans', Helvetica, sans-serif; stroke-linejoin: round; }
  .steel, .bare, .pale { stroke: ${ink('main')}; stroke-width: 1.3; fill: ${ink('paper')}; }
  .steel { fill: color-mix(in srgb, ${ink('faint')} 35%, ${ink('paper')}); }
  .pale { fill: color-mix(in srgb, ${ink('faint')} 15%, ${ink('paper')}); stroke-width: 0.8; }
  .part { stroke: ${ink('blue')}; stroke-width: 1.4; fill: color-mix(in srgb, ${ink('blue')} 22%, ${ink('paper')}); }
  .block { stroke: ${ink('orange')}; fill: color-mix(in srgb, ${ink('orange')} 25%, ${ink('paper')}); }
  .lens { stroke: ${ink('blue')}; stroke-width: 1.4; fill: ${ink('blue')}; fill-opacity: 0.08; }
  .reach { fill: transparent; }
  .light { fill: ${ink('good')}; }
  .hard { fill: ${ink('bad')}; }
  .pointer { fill: none; stroke: ${ink('orange')}; stroke-width: 4; pointer-events: none; }
  :host(:not([data-watching])) [data-drag] { cursor: grab; }`;

// How hard the hand bears on the part: green up to the mark, and red past it.
function forceGauge({ stop, grip, force = grip.hard ? 1.5 : 0.3 }, x, y) {
  const filled = stop === null ? 0 : 8 + 32 * Math.min(force, 2);
  return text(x - 10, y + 10, 'F') + box(x, y, x + 72, y + 10, 'pale')
    + box(x, y, x + filled, y + 10, grip.hard ? 'hard' : 'light') + line(x + 40, y - 3, x + 40, y + 13);
}

// The main scale above y and the vernier below it, from one millimetre mark to another. Twenty vernier lines span 19 mm.
function vernier(shown, from, to, y, figureEvery) {
  const at = millimetre => (millimetre - from) * width / (to - from);
  const inSight = x => x > 9 && x < width - 9;
  const mainLine = millimetre => line(at(millimetre), y, at(millimetre), y - (millimetre % 5 ? 13 : 19))
    + (millimetre % figureEvery === 0 && inSight(at(millimetre)) ? text(at(millimetre), y - 23, millimetre) : '');
  const vernierLine = index => {
    const x = at(shown + 0.95 * index);
    return inSight(x) ? line(x, y, x, y + (index % 2 ? 12 : 18)) + (index % 2 ? '' : text(x, y + 33, index / 2)) : '';
  };
  return box(0, y - 38, width, y, 'pale') + box(Math.max(0, at(shown - 1)), y, Math.min(width, at(shown + 20)), y + 38, 'steel')
    + each(range(Math.max(0, Math.ceil(from)), Math.floor(to)), mainLine) + each(range(0, 20), vernierLine);
}

function caliper(frame) {
  const { shown, nominal, stop, grip } = frame;

  // A long part is drawn shortened, so that the jaw stays in the picture.
  const at = millimetre => 30 + beamScale * (millimetre - Math.max(0, nominal - 60));
  const jaw = at(shown);
  const partEnd = stop === null ? Math.min(jaw, at(nominal)) : jaw;
  const centre = shown + 0.95 * grip.lens;
  const lensAt = (centre - shown + 2.5) * closeScale;
  const beam = polygon([[6, 6], [width - 1, 6], [width - 1, 22], [30, 22], [30, 72], [22, 72], [6, 32]], 'steel')
    + each(range(1, 24), mark => line(30 + 5 * beamScale * mark, 22, 30 + 5 * beamScale * mark, mark % 2 ? 17 : 13, 0.8, 'muted'));
  const slider = polygon([[jaw, 2], [jaw + 78, 2], [jaw + 78, 31], [jaw + 24, 31], [jaw + 8, 72], [jaw, 72]], 'steel')
    + box(jaw + 6, 9, jaw + 72, 24, 'bare') + each(range(0, 10), mark => line(jaw + 9 + 6 * mark, 16, jaw + 9 + 6 * mark, 24, 0.8))
    + circle(jaw + 62, 37, 8, 'steel');
  return beam + turned(3 * grip.tilt, (30 + partEnd) / 2, 52, box(30, 40, partEnd, 64, 'part')) + forceGauge(frame, 360, 58)
    + handle('slider', box(jaw - 14, 0, jaw + 92, 78, 'reach') + slider)
    + handle('vernier', vernier(shown, shown - 2.5, shown + 21.5, 122, 5))
    + handle('lens', box(lensAt - 44, 82, lensAt + 44, 162, 'lens'))
    + handle('view', vernier(shown, centre - 2.4, centre + 2.4, 214, 1) + box(1, 176, width - 1, 252, 'lens'))
    + line(lensAt - 44, 162, 1, 176, 0.7, 'blue') + line(lensAt + 44, 162, width - 1, 176, 0.7, 'blue');
}

// Whole millimetres stand below the datum line, and the halves above it. One turn of the thimble is half a millimetre.
function micrometer(frame) {
  const { shown, nominal, stop } = frame;
  const [datum, edge, bevel, radius] = [174, 270, 344, 76];
  const opened = size => spindleScale * Math.max(0, size - 25 * Math.floor(Math.max(0, nominal - 0.01) / 25));
  const opening = opened(shown);
  const hundredths = Math.round(shown * 100);
  const thimble = 200 + opening;
  const at = millimetre => edge - (shown - millimetre) * 34;
  const sleeveLine = half => {
    const x = at(half / 2);
    const figure = half % 10 === 0 && x > 10 ? text(Math.min(x, edge - 10), datum + 43, half / 2) : '';
    return x > 4 ? line(x, datum, x, datum + (half % 2 ? -18 : half % 10 ? 18 : 26), 1.4) + figure : '';
  };
  const height = ahead => datum - radius * Math.sin(ahead * 2 * Math.PI / 50);
  const thimbleMark = ahead => {
    const mark = (hundredths + ahead + 50) % 50;
    return line(edge, height(ahead), edge + (mark % 5 ? 20 : 32), height(ahead), 1.4) + (mark % 5 ? '' : text(edge + 46, height(ahead) + 5, mark));
  };
  const knurl = ahead => (hundredths + ahead) % 2 ? '' : line(bevel + 24, height(ahead), width - 1, height(ahead), 0.8, 'muted');
  const lastHalf = Math.floor(hundredths / 50);
  const bow = [[26, 8], [48, 8], [48, 40], [64, 54], [150, 54], [166, 40], [166, 8], [190, 8], [190, 50], [162, 76], [52, 76], [26, 50]];
  const barrel = [[thimble, 9], [thimble + 16, 5], [thimble + 104, 5], [thimble + 104, 35], [thimble + 16, 35], [thimble, 31]];
  const [top, bottom] = [datum - radius, datum + radius];
  const closeBarrel = [[edge, top + 8], [bevel, top], [width - 1, top], [width - 1, bottom], [bevel, bottom], [edge, bottom - 8]];
  return box(46, 14, 62, 26, 'steel') + box(62 + opening, 14, 170, 26, 'steel')
    + box(62, 4, 62 + (stop === null ? Math.min(opening, opened(nominal)) : opening), 38, 'part') + polygon(bow, 'steel')
    + box(190, 11, thimble, 29, 'bare') + line(194, 20, thimble, 20, 0.8) + forceGauge(frame, 360, 62)
    + handle('barrel', polygon(barrel, 'steel') + each(range(1, 6), mark => line(thimble + 56, 5 + 4.3 * mark, thimble + 104, 5 + 4.3 * mark, 0.6)))
    + handle('ratchet', box(thimble + 104, 0, thimble + 140, 44, 'reach') + box(thimble + 104, 12, thimble + 128, 28, 'block'))
    + box(1, datum - 52, edge, datum + 52, 'pale') + line(Math.max(1, at(0) - 12), datum, edge, datum, 1.4)
    + each(range(Math.max(0, lastHalf - 16), lastHalf), sleeveLine)
    + handle('thimble', polygon(closeBarrel, 'steel') + line(bevel, top, bevel, bottom, 0.8, 'muted')
      + each(range(-8, 8), thimbleMark) + each(range(-11, 11), knurl));
}

// The dial turns with the bezel. Its hands show the reading against it: a hundred divisions a turn, and ten turns.
function indicator({ shown, grip }) {
  const { x, y, radius } = dial;
  const toward = (turn, length, from = y) => [x + length * Math.sin(2 * Math.PI * turn), from - length * Math.cos(2 * Math.PI * turn)];
  const figure = ([left, middle], words, size) => text(left, middle + 5, words, size);
  const division = index => {
    const turn = (index + grip.bezel) / 100;
    return line(...toward(turn, radius), ...toward(turn, radius - (index % 10 ? index % 5 ? 9 : 14 : 18)), index % 5 ? 1 : 1.4)
      + (index % 10 ? '' : figure(toward(turn, radius - 31), index, 16));
  };
  const counter = y + 46;
  const count = turn => line(...toward(turn / 10, 40, counter), ...toward(turn / 10, 36, counter), 1)
    + figure(toward(turn / 10, 28, counter), turn, 14);
  const hand = (turn, from, length, colour) => turned(360 * turn, x, from,
    `<polygon points="${x},${from - length} ${x + 2},${from + length / 8} ${x - 2},${from + length / 8}" fill="${ink(colour)}"/>`)
    + `<circle cx="${x}" cy="${from}" r="${2 + length / 40}" fill="${ink(colour)}"/>`;
  return handle('bezel', circle(x, y, radius + 8, 'steel') + circle(x, y, radius, 'pale') + each(range(0, 99), division)
    + circle(x, counter, 40, 'pale') + each(range(0, 9), count)
    + hand(shown / 2, counter, 36, 'blue') + hand(shown / 0.2 + grip.bezel / 100, y, radius - 3, 'bad'));
}

// The indicator in small, with its plunger down on a surface at this height.
const plunger = (x, y) => box(x - 2, y - 30, x + 2, y, 'steel') + box(x - 5, y - 46, x + 5, y - 22, 'steel') + circle(x, y - 62, 20, 'bare')
  + line(x, y - 62, x + 9, y - 75, 1.4, 'bad');

const roundPart = (x, y, radius, turn) => circle(x, y, radius, 'part') + turned(turn, x, y, line(x, y, x, y - radius, 2, 'blue'));

const mounts = {
  Stand({ stack, onBlocks, grip }) {
    const heights = stack.toSorted((one, other) => other - one).map(block => 6 + Math.min(30, 1.2 * block));
    const below = count => 250 - heights.slice(0, count).reduce((sum, height) => sum + height, 0);
    const top = onBlocks ? below(heights.length) : 190;
    const held = onBlocks
      ? each(range(1, heights.length), count => box(326, below(count), 374, below(count - 1), 'block'))
      : handle('turn', roundPart(350, 220, 30, grip.turn));
    return box(300, 250, 436, 268, 'steel') + box(410, 20, 424, 250, 'steel') + box(350, top - 68, 430, top - 56, 'steel')
      + plunger(350, top) + held;
  },

  // The bore gauge's head spans a sleeve in section, or the side pieces of a clamp whose width is the stack.
  Bore({ stack, onBlocks }) {
    const widths = stack.toSorted((one, other) => other - one).map(block => 6 + Math.min(30, 1.2 * block));
    const upTo = count => 330 + 68 * widths.slice(0, count).reduce((sum, width) => sum + width / widths.reduce((all, one) => all + one), 0);
    const walls = onBlocks
      ? box(318, 176, 330, 262, 'steel') + box(398, 176, 410, 262, 'steel')
        + each(range(1, widths.length), count => box(upTo(count - 1), 234, upTo(count), 262, 'block'))
      : box(330, 166, 398, 250, 'pale') + box(306, 166, 330, 250, 'part') + box(398, 166, 422, 250, 'part');
    return walls + box(330, 202, 398, 208, 'steel') + box(359, 80, 369, 198, 'steel') + box(348, 194, 380, 216, 'steel')
      + box(355, 92, 373, 140, 'bare') + circle(364, 60, 20, 'bare') + line(364, 60, 373, 47, 1.4, 'bad');
  },

  Centres({ grip }) {
    const keyway = 252 - 11 * Math.cos(grip.turn * Math.PI / 180);
    return plunger(364, 104) + handle('turn', box(296, 104, 436, 276, 'reach') + roundPart(364, 156, 52, grip.turn)
      + box(320, 238, 408, 266, 'part') + (grip.turn <= 180 ? line(334, keyway, 394, keyway, 2, 'blue') : '')
      + polygon([[322, 252], [304, 242], [294, 242], [294, 262], [304, 262]], 'steel')
      + polygon([[406, 252], [424, 242], [434, 242], [434, 262], [424, 262]], 'steel'));
  },

  Cheeks({ grip }) {
    const top = 160 - 0.36 * grip.travel;
    return box(356, 112, 386, 240, 'bare') + box(340, 108, 430, 124, 'steel') + box(312, 230, 430, 246, 'steel') + plunger(322, top)
      + handle('travel', box(308, top, 434, top + 70, 'part'));
  },
};

export const heightOf = frame => frame.mount === 'Jaws' ? 254 : 284;

// The shapes of the instrument on its part, with a ring where the teacher points.
export function draw(frame, pointer) {
  const instrument = frame.mount !== 'Jaws' ? mounts[frame.mount](frame) + indicator(frame)
    : frame.instrument === 'Caliper' ? caliper(frame) : micrometer(frame);
  return instrument + (pointer ? circle(pointer[0], pointer[1], 15, 'pointer') : '');
}
