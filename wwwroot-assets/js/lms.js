// The steps of a launch from a learning platform that the browser takes by itself.
const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

// The platform waits for a choice of content in this frame, while the instructor makes it in the new window.
async function awaitContent(key) {
  const query = `?frame=${encodeURIComponent(key)}`;
  // "none" is also the answer until the new window has begun its login, so it is believed only after half a minute.
  for (let misses = 0; misses < 8;) {
    await pause(1000 * (1 + misses));
    const state = await fetch(`lti/content/state${query}`, { cache: 'no-store' }).then(answer => answer.text(), () => 'waiting');
    if (state === 'ready') return location.replace(new URL(`lti/content${query}`, document.baseURI));
    misses = state === 'none' ? misses + 1 : 0;
  }
}

const opener = document.querySelector('[data-open-window]');
if (opener && window.top === window) {
  // There is no frame to collect anything, so the key must not count: it does only with this page as the referrer.
  opener.target = '';
  opener.referrerPolicy = 'no-referrer';
  opener.click();
} else {
  opener?.addEventListener('click', () => {
    for (const part of document.querySelectorAll('[data-before], [data-after]')) part.hidden = 'before' in part.dataset;
    awaitContent(opener.dataset.openWindow);
  }, { once: true });
}

document.querySelector('[data-finish-registration]')?.addEventListener('click', () => {
  (window.opener ?? window.parent).postMessage({ subject: 'org.imsglobal.lti.close' }, '*');
});

for (const field of document.querySelectorAll('input[data-zone]')) field.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
document.querySelector('form[data-forward]')?.submit();
if (document.querySelector('[data-close-window]')) setTimeout(() => window.close(), 1500);
