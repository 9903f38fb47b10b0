// The field for readings. An instrument types a number and Enter faster than the server can answer, so each entry leaves the
// field at once for a queue. The queue is sent in order, survives a reload, and is sent again until the server has taken it.
const mostInOneCall = 50;
const longestText = 60;
const patience = 4000;
const retryPause = 1500;
const noticeDelay = 700;

const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

// The server passes over a key that it has stored, so a reading that is sent twice counts once.
const newKey = () => Number(crypto.getRandomValues(new BigUint64Array(1))[0] >> 12n);

class Queue {
  #name;

  constructor(name) {
    this.#name = name;
    try {
      this.readings = JSON.parse(sessionStorage.getItem(name)) ?? [];
    } catch {
      this.readings = [];
    }
  }

  add(reading) {
    this.readings.push(reading);
    this.#keep();
  }

  drop(count) {
    this.readings.splice(0, count);
    this.#keep();
  }

  #keep() {
    try {
      sessionStorage.setItem(this.#name, JSON.stringify(this.readings));
    } catch {
      // Without storage the queue still lasts as long as the page.
    }
  }
}

export function attach(form, pad) {
  if (!form) return;
  const field = form.elements.reading;
  const notice = form.querySelector('[data-waiting]');
  const queue = new Queue(`readings/${form.dataset.seat}`);
  let sending = false;

  function showWaiting() {
    notice.hidden = queue.readings.length === 0;
    notice.textContent = `${notice.dataset.waiting} ${queue.readings.length}`;
  }

  async function offer(readings) {
    // The page is inert while its connection is down.
    if (form.closest('[inert]')) return false;
    return Promise.race([pad.invokeMethodAsync('TakeAsync', readings), pause(patience)]).catch(() => false);
  }

  async function send() {
    if (sending) return;
    sending = true;
    const slow = setTimeout(showWaiting, noticeDelay);
    while (queue.readings.length > 0 && form.isConnected) {
      const readings = queue.readings.slice(0, mostInOneCall);
      if (await offer(readings)) queue.drop(readings.length);
      else await pause(retryPause);
      if (!notice.hidden) showWaiting();
    }
    clearTimeout(slow);
    sending = false;
  }

  form.addEventListener('submit', event => {
    event.preventDefault();
    const text = field.value.trim().slice(0, longestText);
    field.value = '';
    field.focus();
    if (text === '') return;
    queue.add({ key: newKey(), sizeId: form.querySelector('[name="size"]:checked').value, text });
    if (!notice.hidden) showWaiting();
    send();
  });

  // After a click on a size or on a reading's cross, the next thing is a reading. The arrow keys stay among the sizes.
  form.parentElement.addEventListener('click', ({ target }) => {
    if (target.closest('.size-picker label > :not(input), [data-withdraw]') === null) return;
    setTimeout(() => field.focus({ preventScroll: true }));
  });

  // An instrument types wherever the focus is. Its first key brings the focus back, before the character is inserted.
  function catchReading(event) {
    if (!form.isConnected) return document.removeEventListener('keydown', catchReading, true);
    const startsNumber = /^[\d+\-.,юб]$/.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
    const isTyping = event.target.closest('input:not([type="radio"], [type="checkbox"]), textarea, select, [role="dialog"]');
    if (!startsNumber || isTyping || field.offsetParent === null) return;
    event.stopPropagation();
    field.focus();
  }
  document.addEventListener('keydown', catchReading, true);

  // The field is enabled once this script is attached, and shown when its tab is chosen.
  new MutationObserver(() => {
    if (field.offsetParent !== null && matchMedia('(hover: hover)').matches) field.focus({ preventScroll: true });
  }).observe(form, { subtree: true, attributeFilter: ['disabled', 'data-shown'] });
  send();
}
