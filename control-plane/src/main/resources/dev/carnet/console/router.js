// Shows the view that the address names, and keeps it fresh by asking: nothing is pushed to a browser.
import { ApiError } from './api.js';
import { button, fill, h } from './dom.js';
import { t } from './language.js';

/** The views, by section of the menu. `key` follows G as the shortcut. */
export const SECTIONS = [
  { title: t('Watch'), views: [
    { name: 'market', title: t('Market'), key: 'm' },
    { name: 'instrument', title: t('Instrument'), key: 'i' },
    { name: 'alerts', title: t('Alerts'), key: 'a' },
  ] },
  { title: t('Control'), views: [
    { name: 'limits', title: t('Limits'), key: 'l' },
    { name: 'tables', title: t('Rule tables'), key: 't' },
    { name: 'approvals', title: t('Approvals'), key: 'p' },
    { name: 'controls', title: t('Halts and kill switch'), key: 'h' },
  ] },
  { title: t('Post-trade'), views: [
    { name: 'reviews', title: t('Reviews'), key: 'r' },
    { name: 'settlement', title: t('Settlement'), key: 's' },
  ] },
  { title: t('Venue'), views: [
    { name: 'audit', title: t('Audit trail'), key: 'u' },
    { name: 'performance', title: t('Performance'), key: 'f' },
  ] },
];

export const VIEWS = SECTIONS.flatMap(section => section.views);

let visit = new AbortController();

export function leave() {
  visit.abort();
  document.querySelectorAll('dialog').forEach(dialog => dialog.close());
}

export async function show(main) {
  leave();
  const { signal } = (visit = new AbortController());
  const [, name, query] = location.hash.match(/^#\/([\w-]*)\??(.*)/) ?? [];
  const view = VIEWS.find(each => each.name === name) ?? VIEWS[0];
  const problem = h('p', { class: 'error', role: 'alert' });
  const root = h('div', { class: 'view', 'data-view': view.name });
  const report = error => {
    if (!(error instanceof ApiError)) reportError(error);
    // The banner and the sign-in form speak for a venue that is away and for a token that has ended.
    fill(problem, error.away || error.status === 401 ? null : error.message);
  };

  document.title = `${view.title} · Carnet`;
  document.querySelectorAll('nav a').forEach(link => (link.ariaCurrent = link.hash === `#/${view.name}` ? 'page' : null));
  main.replaceChildren(h('h1', {}, view.title), problem, root);
  main.ariaLabel = view.title;
  main.focus();
  main.scrollTop = 0;

  const module = await load(view);
  if (signal.aborted) return;
  if (!module) {
    main.dataset.unloaded = '';
    fill(problem, t('This view could not be loaded.'), ' ', button(t('Reload the page'), () => location.reload()));
    return;
  }
  const every = (ms, task) => repeat(ms, signal, task, report, () => fill(problem));
  try {
    await module.default({ root, params: new URLSearchParams(query), every });
  } catch (error) {
    if (error.away) main.dataset.unloaded = '';
    report(error);
  }
}

/** Runs a task now and `ms` after each run, one at a time, while the tab is in sight. Returns a way to run it at once. */
export function repeat(ms, signal, task, onFailure, onRecovery = () => {}) {
  let timer;
  let failed = false;
  let queued = null;
  let last = Promise.resolve();

  async function once() {
    queued = null;
    clearTimeout(timer);
    if (signal.aborted) return;
    try {
      await task();
      if (failed) onRecovery();
      failed = false;
    } catch (error) {
      failed = true;
      if (!signal.aborted) onFailure(error);
    }
    timer = setTimeout(ifInSight, ms);
  }

  const now = () => (queued ??= last = last.then(once));
  const ifInSight = () => document.hidden || now();
  document.addEventListener('visibilitychange', ifInSight, { signal });
  now();
  return now;
}

/** A view's module, or null if it cannot be had. */
export const load = view => import(`./views/${view.name}.js`).catch(() => null);
