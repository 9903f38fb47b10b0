// Tells the server which parts of a long page are on screen or near it, and fetches the others for printing. See OnScreen.razor.
const repeatAfter = 1500;

const observer = new IntersectionObserver(entries => {
  for (const { target, isIntersecting } of entries) {
    target.isNear = isIntersecting;
    target.report();
  }
}, { rootMargin: '300px 0px' });

customElements.define('on-screen', class extends HTMLElement {
  static observedAttributes = ['data-drawn'];

  // On a slow line the server may follow a report that is no longer true.
  attributeChangedCallback() {
    if (this.isNear !== undefined) queueMicrotask(() => this.isConnected && this.report());
  }

  connectedCallback() {
    observer.observe(this);
  }

  disconnectedCallback() {
    observer.unobserve(this);
    clearTimeout(this.check);
  }

  // Repeats itself until the server has followed, since an event is lost while the connection is down.
  report(hasWaited = false) {
    clearTimeout(this.check);
    const wanted = this.isNear || this.contains(document.activeElement) || getSelection().containsNode(this, true);
    if ('pinned' in this.dataset || wanted === 'drawn' in this.dataset) return;

    // A part that is only scrolled past and back stays as it is: a press on one that is being dropped would be lost.
    if (!wanted && !hasWaited) {
      this.check = setTimeout(() => this.report(true), repeatAfter);
      return;
    }

    // The outline keeps the part's height, so that the page does not jump.
    if (!wanted) this.style.setProperty('--drawn-height', `${this.offsetHeight}px`);
    this.dispatchEvent(new Event(wanted ? 'enterscreen' : 'leavescreen', { bubbles: true }));
    this.check = setTimeout(() => this.report(!wanted), repeatAfter);
  }
});

// The browser searches only what is drawn.
document.addEventListener('keydown', event => {
  const isSearch = event.key === 'F3' || ((event.ctrlKey || event.metaKey) && event.code === 'KeyF');
  if (!isSearch) return;
  for (const button of document.querySelectorAll('[data-draw-all][aria-pressed=false]')) button.click();
});

// The page is laid out for paper as soon as this returns, so the requests must be synchronous.
addEventListener('beforeprint', () => {
  for (const place of document.querySelectorAll('.on-screen-printed')) {
    const request = new XMLHttpRequest();
    request.open('GET', new URL(place.parentElement.dataset.address, document.baseURI), false);
    try {
      request.send();
    } catch {
      return; // The server is out of reach; the paper says which parts it lacks.
    }
    if (request.status === 200) place.innerHTML = request.responseText;
  }
});

addEventListener('afterprint', () => {
  for (const place of document.querySelectorAll('.on-screen-printed')) place.replaceChildren();
});
