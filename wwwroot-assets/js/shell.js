// The top bar's menus and switches, and the few actions that need no server.
const bar = document.querySelector('.top-bar');
const drawerSwitch = bar.querySelector('[data-drawer]');
const base = new URL(document.baseURI).pathname;
const year = 365 * 24 * 60 * 60;

function setDrawer(open) {
  bar.classList.toggle('open', open);
  drawerSwitch.setAttribute('aria-expanded', open);
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll('details.menu[open]')) {
    if (menu !== except) menu.open = false;
  }
}

// The bar is rendered once, while the router changes pages under it.
function followAddress() {
  for (const link of bar.querySelectorAll('nav > a')) {
    link.ariaCurrent = `${location.pathname}/`.startsWith(`${link.pathname}/`) ? 'page' : null;
  }
  const signIn = bar.querySelector('[data-sign-in]');
  if (signIn) {
    const onAccountPage = location.pathname.startsWith(`${base}account/`);
    signIn.search = onAccountPage ? location.search : `?returnUrl=${encodeURIComponent(location.pathname + location.search)}`;
  }
}

const actions = {
  language: button => {
    document.cookie = `webdim-language=${button.dataset.language}; path=${base}; max-age=${year}; samesite=lax`;
    location.reload();
  },
  drawer: () => setDrawer(!bar.classList.contains('open')),
  skip: () => document.getElementById('content').focus(),
  reload: () => location.reload(),
  print: () => print(),
  'close-modal': button => button.closest('.mud-dialog').querySelector('.mud-button-close').click(),
  reveal: button => {
    const field = document.getElementById(button.dataset.reveal);
    button.ariaPressed = field.type === 'password';
    field.type = field.type === 'password' ? 'text' : 'password';
  },
  copy: async button => {
    // The clipboard is closed to pages served over plain HTTP, but a selected field can still be copied.
    const field = document.getElementById(button.dataset.copy);
    field.select();
    await (navigator.clipboard?.writeText(field.value) ?? document.execCommand('copy'));
    button.classList.add('done');
    setTimeout(() => button.classList.remove('done'), 1500);
  },
};

document.addEventListener('click', event => {
  closeMenus(event.target.closest('summary')?.parentElement);
  if (event.target.closest('a, main')) setDrawer(false);
  for (const [name, action] of Object.entries(actions)) {
    const button = event.target.closest(`button[data-${name}]`);
    if (button) action(button);
  }
});

document.addEventListener('keydown', event => {
  if (event.key !== 'Escape') return;
  document.activeElement?.closest('details.menu[open]')?.querySelector('summary').focus();
  closeMenus();
  setDrawer(false);
});

// Enter in a list that is searched picks an option, and must not also send the form around it.
document.addEventListener('keydown', event => {
  if (event.key === 'Enter' && event.target.matches('.drop-down input')) event.preventDefault();
}, { capture: true });

// A tab that is a page is drawn anew with that page, and the keyboard must not lose its place.
document.addEventListener('keydown', event => {
  const pressed = event.target;
  if (!['Enter', ' '].includes(event.key) || !pressed.matches('.page-tabs [role=tab][aria-selected=false]')) return;
  const watcher = new MutationObserver(() => {
    const opened = !pressed.isConnected && document.querySelector('.page-tabs [role=tab][aria-selected=true]');
    if (!opened) return;
    watcher.disconnect();
    opened.focus();
  });
  watcher.observe(document.getElementById('content'), { childList: true, subtree: true, attributeFilter: ['aria-selected'] });
}, { capture: true });

// A second click on a slow form would post it again, and be told that the user name is taken.
document.addEventListener('submit', event => {
  if (event.target.method !== 'post') return;
  if (event.target.dataset.sent) event.preventDefault();
  event.target.dataset.sent = 'true';
  setTimeout(() => delete event.target.dataset.sent, 5000);
});

// On a shared computer, signing out in one tab must not leave the account open in another.
const tabs = new BroadcastChannel(`webdim${base}`);
if (bar.querySelector('[data-sign-in]')) tabs.postMessage('signed-out');
else tabs.onmessage = () => location.reload();

customElements.define('local-time', class extends HTMLElement {
  static observedAttributes = ['datetime'];

  attributeChangedCallback(name, before, time) {
    const locale = document.documentElement.lang === 'ru' ? 'ru-RU' : 'en-GB';
    (this.shadowRoot ?? this.attachShadow({ mode: 'open' })).textContent = new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
  }
});

followAddress();
window.navigation?.addEventListener('currententrychange', followAddress);
new MutationObserver(followAddress).observe(document.getElementById('content'), { childList: true });
bar.addEventListener('pointerover', followAddress);

window.webdimTimeZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;
