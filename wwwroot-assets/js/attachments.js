// <pdf-pages src="…"> draws a PDF's pages as pictures, so that none of its scripts, forms or links comes alive.
import { openPages } from "./picture-pages.js";

const whole = { left: 0, top: 0, right: 1, bottom: 1 };
const limits = { bytes: 32 * 2 ** 20, pixels: 50e6 };
const side = 1400;
const mostPages = 20;

customElements.define("pdf-pages", class extends HTMLElement {
  async connectedCallback() {
    if (this.started) return;
    this.started = true;
    let pages = null;
    try {
      const response = await fetch(this.getAttribute("src"));
      pages = await openPages(await response.blob(), limits);
      for (let number = 1; number <= Math.min(pages.count, mostPages) && this.isConnected; number++) {
        const page = await pages.page(number);
        this.append(await page.draw(whole, side));
      }
      if (pages.count > mostPages) this.say(this.dataset.more);
    } catch {
      this.say(this.dataset.unreadable);
    } finally {
      pages?.close();
    }
  }

  say(text) {
    this.append(Object.assign(document.createElement("p"), { className: "note warning", textContent: text }));
  }
});
