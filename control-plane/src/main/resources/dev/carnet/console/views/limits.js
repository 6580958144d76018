// Edits the settings of a symbol or a product: try, see the effect, confirm.
import { only, run, word } from '../api.js';
import { confirmCommand } from '../confirm.js';
import { address, button, field, fill, h, link, table } from '../dom.js';
import { code, price, t } from '../language.js';
import {
  attempt, band, complaint, differences, effect, facts, given, notice, outcome, period, settingName, shown, spelt, timingFields,
} from './effect.js';

const MATCHES = 15;

const BANDS = {
  x: 'Such as 2% or 0.50',
  y: 'Such as 1% or 0.25, or off',
  tob: 'Such as 0.10, or off',
  control: 'A price, or off',
  'max-qty': 'Contracts',
  'reserve-time': 'Such as 30s or 2m',
};

const OTHERS = {
  'min-width': 'An amount',
  'tob-sides': 'aggressive or both',
  disable: 'Such as market,fak, or none',
  'early-range': 'Such as 5%, or off',
  'early-range-until': 'Such as 09:30',
  vol: 'Options only, such as 20%',
  rate: 'Options only, such as 3%',
  yield: 'Options only, such as 1%',
  implied: 'Strategies only: yes or no',
};

const KEYS = Object.keys({ ...BANDS, ...OTHERS });

export default function (page) {
  const target = page.params.get('symbol');
  const search = field(t('Symbol or product'), { name: 'target', value: target ?? '' });
  const body = h('div', {});
  const choose = event => {
    event.preventDefault();
    location.hash = address('limits', { symbol: search.value().toUpperCase() });
  };
  fill(page.root,
    h('form', { class: 'toolbar', onsubmit: choose }, search.node, h('button', { type: 'submit' }, t('Show the limits'))),
    body);
  if (!target) return suggest(page, search, body);

  // Read once: a form that changed under the operator's hands would hide another's change.
  let isRead = false;
  page.every(1000, async () => {
    if (isRead) return;
    const { sheet, cause } = await read(target);
    isRead = true;
    if (cause) search.error(cause);
    else body.replaceChildren(editor(sheet, sheet.product === sheet.target ? null : inForce(page, sheet.target)));
  });
}

function suggest(page, search, body) {
  const refresh = page.every(3000, async () => {
    const typed = search.value();
    const events = await run(`overview sort=attention limit=${MATCHES}${typed && ` match=${word(typed)}`}`);
    fill(body, h('section', { class: 'panel' }, table(t('Choose one instrument, or its whole product'), [
      { title: t('Symbol'), cell: row => link(row.symbol, 'limits', { symbol: row.symbol }) },
      { title: t('Product'), cell: row => link(row.product, 'limits', { symbol: row.product }) },
      { title: t('Control price'), cell: row => price(row.control), number: true },
      { title: t('X band'), cell: row => band(row, 'x'), number: true },
      { title: t('Y band'), cell: row => band(row, 'y'), number: true },
    ], only(events, 'watch'), t('No instrument matches.'))));
  });
  search.node.addEventListener('input', () => refresh());
}

async function read(target) {
  const { events, cause } = await attempt(run(`settings ${word(target)}`));
  return cause ? { cause } : { sheet: { ...only(events, 'settings')[0], exceptions: only(events, 'difference') } };
}

/** How a later reading of the settings differs from an earlier. */
function changesBetween(older, newer) {
  const own = KEYS.map(key => ({ subject: newer.target, key, before: older[key], after: newer[key] }));
  const places = new Map([...older.exceptions, ...newer.exceptions].map(each => [`${each.subject} ${each.key}`, each]));
  const values = sheet => new Map(sheet.exceptions.map(each => [`${each.subject} ${each.key}`, each.after]));
  const [was, is] = [values(older), values(newer)];
  const months = [...places].map(([place, { subject, key }]) =>
    ({ subject, key, before: was.get(place) ?? older[key], after: is.get(place) ?? newer[key] }));
  return [...own, ...months].filter(each => each.before !== each.after);
}

/** An instrument's limits as prices, kept fresh beside the form. */
function inForce(page, symbol) {
  const panel = h('section', { class: 'panel' });
  page.every(1000, async () => {
    const [row] = only(await run(`ladder ${word(symbol)} levels=1`), 'watch');
    fill(panel, h('h2', {}, t('In force now')), row && facts([
      [t('State'), code(row.state)],
      [t('Best bid and offer'), `${price(row.bid) || '—'} / ${price(row.ask) || '—'}`],
      [t('Control price'), price(row.control)],
      [t('X band'), band(row, 'x')],
      [t('Y band'), band(row, 'y')],
    ]));
  });
  return panel;
}

function editor(first, current) {
  let sheet = first;
  const fieldsOf = hints => Object.fromEntries(Object.entries(hints).map(([key, hint]) =>
    [key, field(settingName(key), { name: key, value: shown(sheet[key]), hint: t(hint) })]));
  const [bands, others, timing] = [fieldsOf(BANDS), fieldsOf(OTHERS), timingFields()];
  const settings = { ...bands, ...others };
  const fields = { ...settings, ...timing };
  const grid = group => h('div', { class: 'fields' }, Object.values(group).map(each => each.node));
  const input = key => fields[key].input;
  const more = h('details', {}, h('summary', {}, t('More settings')), grid(others));
  const result = h('div', {});
  const exceptions = h('div', {});
  const show = (...nodes) => result.replaceChildren(h('div', {}, nodes));
  const showHint = () => show(h('p', { class: 'muted' }, t('Change a value, then see its effect. Nothing applies until you confirm.')));

  const edits = () => KEYS.map(key => [key, spelt(settings[key].value())]).filter(([key, value]) => value !== (sheet[key] ?? ''));
  const command = pairs => `set ${word(sheet.target)} ${pairs.map(([key, value]) => `${key}=${word(value)}`).join(' ')}`;
  const tryOut = pairs => attempt(run(`${command(pairs)} dry-run`));

  /** Takes a new reading, and keeps what the operator has typed in the fields named. */
  function adopt(newer, kept = []) {
    sheet = newer;
    KEYS.filter(key => !kept.includes(key)).forEach(key => { input(key).value = shown(sheet[key]); });
    fill(exceptions, sheet.exceptions.length === 0 ? null : differences(
      t('Set on single instruments'), sheet.exceptions, sheet.exceptions.length, [t('Product'), t('Instrument')]));
  }

  /** If the settings are no longer those on the form, shows how, and says so in a sentence. */
  async function overtaken() {
    const { sheet: newer } = await read(sheet.target);
    if (!newer || newer.stamp === sheet.stamp) return null;
    const changes = changesBetween(sheet, newer);
    const title = t('These settings were changed meanwhile. Nothing of yours was applied.');
    adopt(newer, edits().map(([key]) => key));
    show(notice('bad', title), differences(t('Changed meanwhile'), changes),
      h('p', {}, t('Your values are still in the form. See their effect again if you still want them.')));
    const listed = changes.slice(0, 5).map(each => `${each.subject}, ${settingName(each.key)}, ${shown(each.before)} → ${shown(each.after)}`);
    return `${title} ${listed.join('; ')}`;
  }

  function blame(key, text) {
    fields[key].error(text);
    more.open ||= key in others;
  }

  /** The venue names only the first fault, so each value is tried alone. A time is tried with a harmless setting. */
  async function explain(pairs, cause) {
    const wrong = [];
    for (const [key, value] of pairs) {
      const alone = await tryOut(key in timing ? [['reserve-time', sheet['reserve-time']], [key, value]] : [[key, value]]);
      if (alone.cause) wrong.push([key, complaint(key, alone.cause)]);
    }
    wrong.forEach(([key, text]) => blame(key, text));
    show(notice('bad', t('Nothing was applied'), h('p', {}, wrong.length ? t('Mend the values that are marked.') : cause)));
    if (wrong.length) input(wrong[0][0]).focus();
  }

  async function preview(event) {
    event.preventDefault();
    Object.values(fields).forEach(each => each.error(''));
    const typed = () => [...edits(), ...given(timing)];
    const pairs = typed();
    if (edits().length === 0) return show(notice('plain', t('No value has been changed')));
    if (await overtaken()) return;
    const { events, cause } = await tryOut(pairs);
    if (String(typed()) !== String(pairs)) return;
    if (cause) return explain(pairs, cause);
    const line = `${command(pairs)} base=${sheet.stamp}`;
    show(effect(events), h('div', { class: 'toolbar' },
      button(t('Apply…'), () => apply(line, pairs, events), { needs: 'operator', tone: 'primary' })));
  }

  async function apply(line, pairs, tried) {
    let stale = null;
    const events = await confirmCommand({
      title: t('Change the limits of {target}', sheet),
      details: [effect(tried), period(pairs)],
      action: t('Apply the change'),
      send: async reason => {
        const answer = await run(`${line} reason=${word(reason)}`);
        const [rejected] = only(answer, 'rejected');
        if (rejected) rejected.cause = (stale ??= await overtaken()) ?? rejected.cause;
        return answer;
      },
    });
    if (!events) return;
    adopt((await read(sheet.target)).sheet ?? sheet);
    Object.keys(timing).forEach(key => { input(key).value = ''; });
    show(outcome(events), differences(t('Differences'), only(tried, 'difference')));
  }

  adopt(sheet);
  showHint();
  const scope = sheet.product === sheet.target
    ? t('A change reaches every instrument of this product, and those listed later.')
    : [link(t('See the book'), 'instrument', { symbol: sheet.target }), ' · ',
      link(t('Change all of {product} instead', sheet), 'limits', { symbol: sheet.product })];
  return h('div', { class: 'desk halves' },
    h('form', { class: 'panel', onsubmit: preview, oninput: showHint },
      h('h2', {}, t('Settings of {target}', sheet)), h('p', { class: 'muted' }, scope), grid(bands), more, grid(timing),
      h('div', { class: 'toolbar' }, h('button', { type: 'submit', class: 'primary' }, t('See the effect'))), exceptions),
    h('div', { class: 'desk' }, current, h('section', { class: 'panel' }, h('h2', {}, t('Effect')), result)));
}
