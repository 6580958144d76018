// The frame around the views: signing in, the menu, the venue's clock, and whether the venue is there.
import { ApiError, forgetToken, hasMoved, hasToken, identify, keepToken, member, only, operator, run, venueNow } from './api.js';
import { announce, button, field, fill, h } from './dom.js';
import { showShortcuts, takeShortcuts } from './keyboard.js';
import { code, date, french, locale, switchLanguage, t, time } from './language.js';
import { SECTIONS, leave, load, repeat, show } from './router.js';

const PULSE_MS = 1000;

const page = document.getElementById('console');
let session = new AbortController();

const languageButton = () =>
  h('button', { type: 'button', lang: french ? 'en-CA' : 'fr-CA', onclick: switchLanguage }, french ? 'English' : 'Français');

const header = (...children) => h('header', {}, h('span', { class: 'brand' }, 'Carnet'), children);

/** Takes a token from the address, where it must not stay. */
function takeToken() {
  const [, token] = location.hash.match(/^#token=(.*)/) ?? [];
  if (token === undefined) return false;
  history.replaceState(null, '', '/#/market');
  enter(token);
  return true;
}

async function enter(token) {
  session.abort();
  const unknown = t('The venue does not know this token.');
  // Anything else could not go in a header.
  if (token !== undefined && !/^[!-~]+$/.test(token)) return signOut(unknown);
  if (token !== undefined) keepToken(token);
  try {
    await identify();
    showFrame();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    signOut(error.status === 401 ? unknown : error.message);
  }
}

function signOut(cause) {
  session.abort();
  leave();
  forgetToken();
  const token = field(t('Token'), {
    name: 'token',
    type: 'password',
    hint: t('An administrator gives you one. The first is in the file admin.token, in the venue’s folder.'),
  });
  const onsubmit = event => {
    event.preventDefault();
    enter(token.value());
  };
  document.title = `${t('Sign in')} · Carnet`;
  page.className = 'signed-out';
  page.replaceChildren(header(languageButton()), h('main', {}, h('form', { class: 'panel', onsubmit },
    h('h1', {}, t('Market operations')), token.node, h('button', { type: 'submit', class: 'primary' }, t('Sign in')))));
  token.error(cause);
  token.input.focus();
}

function showFrame() {
  const { signal } = (session = new AbortController());
  const main = h('main', { tabindex: -1 });
  const clock = h('span', { class: 'clock', title: t('The venue’s clock, in Montréal time') });
  const who = h('span', { class: 'who' });
  const seat = h('span', { class: 'seat' });
  const banner = h('div', { class: 'banner', role: 'alert' });
  const language = languageButton();
  const skip = event => {
    event.preventDefault();
    main.focus();
  };
  page.className = 'signed-in';
  page.replaceChildren(
    h('a', { class: 'skip', href: '#', onclick: skip }, t('Skip to the view')),
    header(clock, seat, who, button(t('Shortcuts'), showShortcuts), language, button(t('Sign out'), () => signOut())),
    banner, menu(), main);

  let { role } = operator();
  let heard = venueNow();
  const showSeat = () => member() && fill(seat,
    t('Member {number}', { number: member().member }), ' · ', member().role === 'LEADER' ? t('Leader') : t('Follower'),
    member().digests === 'differ' ? h('b', {}, ` · ${t('Members’ states differ')}`) : '');
  const showShards = away => fill(banner, away.length === 0 ? null : [
    h('b', {}, t('Shards that do not answer: {names}.', { names: away.map(each => each.shard).join(', ') })), ' ',
    t('Their instruments are left out of the figures below.')]);
  const pulse = async () => {
    const me = await identify();
    heard = venueNow();
    fill(clock, `${date(heard)} `, h('b', {}, time(heard)));
    fill(who, h('b', {}, me.operator), ` · ${code(me.role)}`);
    showSeat();
    language.disabled = hasMoved();
    if (me.role !== role && !signal.aborted) show(main);
    role = me.role;
    if (me.shard) showShards(only(await run('shards'), 'shard').filter(each => each.status === 'AWAY'));
  };
  const lost = error => {
    if (error.status === 401) return signOut(t('Your token is no longer valid. Sign in again.'));
    if (!(error instanceof ApiError)) reportError(error);
    page.classList.add('stale');
    // Switching loads the page again, from the venue.
    language.disabled = true;
    showSeat();
    const cause = member() && error.status === 503 ? t('No order is taken: {cause}.', { cause: error.message }) : null;
    fill(banner, h('b', {}, cause ?? t('The venue does not answer.')), ' ',
      t('The figures below are stale: they date from {time}. The console keeps trying.', { time: time(heard) }));
  };
  const back = () => {
    // A browser remembers that a module failed to load, until the page is loaded again.
    if ('unloaded' in main.dataset) location.reload();
    page.classList.remove('stale');
    language.disabled = hasMoved();
    fill(banner);
    announce(t('The venue is back.'));
  };
  repeat(PULSE_MS, signal, pulse, lost, back);
  addEventListener('hashchange', () => show(main), { signal });
  takeShortcuts(signal);
  // The member that serves the views may be gone by the time that they are wanted.
  if (member()) SECTIONS.flatMap(section => section.views).forEach(load);
  show(main);
}

const menu = () => h('nav', { 'aria-label': t('Views') }, SECTIONS.map(section => [
  h('p', {}, section.title),
  section.views.map(view => h('a', { href: `#/${view.name}` }, view.title)),
]));

document.documentElement.lang = locale;
addEventListener('hashchange', takeToken);
if (!takeToken()) {
  if (hasToken()) enter();
  else signOut();
}
