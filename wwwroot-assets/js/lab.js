// A lab's countdown, and the marks that pointers and notes leave on a student's work.

// The server's clock minus this one. A reading can only arrive late, so the largest difference is the truest.
let offset = -Infinity;

customElements.define('lab-countdown', class extends HTMLElement {
  static observedAttributes = ['data-clock'];

  connectedCallback() {
    this.timer = setInterval(() => this.draw(), 250);
  }

  disconnectedCallback() {
    clearInterval(this.timer);
  }

  attributeChangedCallback(name, before, clock) {
    const [now, ends, paused] = clock.split(' ').map(Number);
    offset = Math.max(offset, now - Date.now());
    Object.assign(this, { ends, paused });
    this.draw();
  }

  draw() {
    const left = Math.max(0, Math.ceil((this.ends - (this.paused || Date.now() + offset)) / 1000));
    const two = number => String(Math.floor(number)).padStart(2, '0');
    const text = `${left >= 3600 ? `${Math.floor(left / 3600)}:` : ''}${two(left / 60 % 60)}:${two(left % 60)}`;
    const face = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    if (face.textContent !== text) face.textContent = text;
    this.toggleAttribute('data-soon', left <= 60);
  }
});

const having = (root, names, value) => [...root.querySelectorAll(names.map(name => `[${name}="${CSS.escape(value)}"]`).join())];

// A step's block, and the drawings of a link or a surface: within that block if there is one.
function find(spot) {
  const work = spot.closest('[data-lab-work]');
  const { spotStep: step, spotSubject: subject } = spot.dataset;
  const blocks = step ? having(work, ['data-question'], step) : [];
  const parts = subject ? (step ? blocks : [work]).flatMap(root => having(root, ['data-subject', 'data-option'], subject)) : [];
  return { blocks, parts };
}

const arrived = new WeakSet();
let marked = new Map();
let scrollBeforeStage = null;
let lastScroll = 0;
let waiting = false;

// A presentation is seen from its top, and the student's own work from where they left it.
function followStage() {
  const shown = document.querySelector('[data-stage]') !== null;
  if (shown === (scrollBeforeStage !== null)) return;
  const top = shown ? 0 : scrollBeforeStage;
  scrollBeforeStage = shown ? lastScroll : null;
  if (document.querySelector('.lab-bar')) scrollTo({ top, behavior: 'instant' });
}

addEventListener('scroll', () => {
  if (!document.querySelector('[data-stage]')) lastScroll = scrollY;
}, { passive: true });

function mark() {
  waiting = false;
  followStage();
  const wanted = new Map();
  const want = (element, name, text = '') => {
    const marks = wanted.get(element) ?? wanted.set(element, {}).get(element);
    marks[name] = [marks[name], text].filter(Boolean).join('\n');
  };

  for (const spot of document.querySelectorAll('[data-lab-work] [data-spot]')) {
    const { blocks, parts } = find(spot);
    const { spot: sort, spotText: text } = spot.dataset;
    if (sort === 'pointer') [...blocks, ...parts].forEach(element => want(element, 'data-pointed'));
    if (sort === 'current') blocks.forEach(element => want(element, 'data-current'));
    if (sort === 'note') {
      parts.forEach(element => want(element, 'data-noted'));
      const holder = blocks[0] ?? parts[0]?.closest('.figure, .table-scroll');
      if (holder) want(holder, 'data-note', text);
    }
    if ((sort === 'resume' || sort === 'current') && blocks.length > 0 && !arrived.has(spot.parentElement)) {
      arrived.add(spot.parentElement);
      blocks[0].scrollIntoView({ block: 'center' });
      if (sort === 'resume') blocks[0].querySelector('input:not([type="hidden"]), select')?.focus({ preventScroll: true });
    }
  }

  for (const [element, marks] of marked) {
    for (const name in marks) if (wanted.get(element)?.[name] === undefined) element.removeAttribute(name);
  }
  for (const [element, marks] of wanted) {
    for (const name in marks) if (element.getAttribute(name) !== marks[name]) element.setAttribute(name, marks[name]);
  }
  marked = wanted;
}

new MutationObserver(() => {
  if (!waiting) setTimeout(mark, 30);
  waiting = true;
}).observe(document.getElementById('content'), { subtree: true, childList: true, attributeFilter: ['data-spot', 'data-spot-step', 'data-spot-subject', 'data-spot-text'] });
mark();

document.addEventListener('click', ({ target }) => {
  if (target.closest('[data-show-pointer]')) document.querySelector('[data-pointed]')?.scrollIntoView({ block: 'center' });

  const pick = target.closest('[data-lab-work]')?.querySelector('[data-pick]');
  const step = target.closest('[data-question]')?.dataset.question ?? '';
  const subject = target.closest('[data-subject]')?.dataset.subject ?? '';
  if (!pick || target.closest('button, a, summary') || !(step || subject)) return;
  pick.value = `${step}\n${subject}`;
  pick.dispatchEvent(new Event('change', { bubbles: true }));
});
