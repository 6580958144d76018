// What the desks that change rules share: the fields that time a change, and the showing of its effect.
import { ApiError, only, refusal } from '../api.js';
import { badge, field, h, table } from '../dom.js';
import { count, french, price, t } from '../language.js';

const MOST_SHOWN = 200;

const NAMES = {
  control: 'Control price',
  x: 'X band',
  y: 'Y band',
  tob: 'Top-of-book band',
  'tob-sides': 'Top-of-book sides',
  'min-width': 'Least band width',
  'max-qty': 'Largest order',
  disable: 'Refused order types',
  'reserve-time': 'Reserve time',
  'early-range': 'Early range',
  'early-range-until': 'Early range ends',
  vol: 'Volatility',
  rate: 'Interest rate',
  yield: 'Dividend yield',
  implied: 'Implied orders',
  'x-low': 'X lower limit',
  'x-high': 'X upper limit',
  'y-low': 'Y lower limit',
  'y-high': 'Y upper limit',
  row: 'Whole row',
  order: 'Order of the rows',
};

export const settingName = key => (Object.hasOwn(NAMES, key) ? t(NAMES[key]) : key);

/** A setting as the venue spells it. In English a comma may part thousands, so it is left for the venue to refuse. */
export function spelt(text) {
  const compact = text.trim().replace(/\s+(?=%)/, '').replace(/,\s+/g, ',');
  return french ? compact.replace(/(\d),(\d)/, '$1.$2') : compact;
}

/** A setting as the page's language writes it. */
export const shown = (text = '') => (french ? text.replace(/^(-?\d+)\.(\d+%?)$/, '$1,$2') : text);

/** The limits of a `watch` event's X or Y band. */
export const band = (row, name) => (row[`${name}-low`] ? `${price(row[`${name}-low`])} – ${price(row[`${name}-high`])}` : '—');

export const facts = pairs => h('dl', { class: 'facts' }, pairs.map(([term, value]) => [h('dt', {}, term), h('dd', {}, value || '—')]));

/** A request's events, and why it was refused if it was. A wrong word and a broken rule are alike to the operator. */
export async function attempt(answer) {
  try {
    const events = await answer;
    return { events, cause: refusal(events) };
  } catch (error) {
    if (error instanceof ApiError && !error.away) return { events: [], cause: error.message };
    throw error;
  }
}

/** The venue's complaint about one key, to stand beside that key's field. */
export function complaint(key, cause) {
  const rest = cause.replace(new RegExp(`^${key}(:? |=)`), '');
  const [, value, fault] = rest.match(/^(["'].*["']) (is not .*)$/) ?? [];
  const words = fault ? t(`{value} ${fault}`, { value }) : t(rest);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const timingFields = () => ({
  at: field(t('Starts at'), { name: 'at', hint: t('Such as 14:30; empty for now') }),
  for: field(t('Lasts for'), { name: 'for', hint: t('Such as 15m; empty for good') }),
});

/** The fields that are filled in, as pairs of a key and a value. */
export const given = fields =>
  Object.entries(fields).map(([key, each]) => [key, spelt(each.value())]).filter(([, value]) => value !== '');

export const notice = (tone, title, ...details) =>
  h('div', { class: `outcome ${tone}`, role: tone === 'bad' ? 'alert' : 'status' }, badge(title, tone), details);

/** A table of the first rows of a list that may be very long. */
export function firstRows(caption, columns, rows, emptyText, total = rows.length) {
  return [
    h('div', { class: 'rows', tabindex: '0', role: 'region', 'aria-label': caption },
      table(caption, columns, rows.slice(0, MOST_SHOWN), emptyText)),
    total > MOST_SHOWN
      ? h('p', { class: 'muted' }, t('These are the first {shown} of {total}.', { shown: count(MOST_SHOWN), total: count(total) }))
      : null,
  ];
}

export const differences = (caption, rows, total = rows.length, titles = [t('Before'), t('After')]) =>
  firstRows(caption, [
    { title: t('Where'), cell: row => row.subject },
    { title: t('What'), cell: row => settingName(row.key) },
    { title: titles[0], cell: row => shown(row.before) || '—' },
    { title: titles[1], cell: row => h('strong', {}, shown(row.after) || '—') },
  ], rows, t('Nothing differs.'), total);

/** What a dry run found. */
export function effect(events) {
  const [summary] = only(events, 'dry-run');
  return [
    differences(t('Differences'), only(events, 'difference'), summary.differences),
    summary.outside === 0
      ? h('p', {}, badge(t('No resting order is left outside'), 'ok'))
      : [
        h('p', {}, badge(t('Resting orders left outside: {n}', { n: count(summary.outside) }), 'warn')),
        firstRows(t('They stay in the book'), [
          { title: t('Symbol'), cell: order => order.symbol },
          { title: t('Firm'), cell: order => order.firm },
          { title: t('Order'), cell: order => order.id },
          { title: t('Side'), cell: order => t(order.side === 'buy' ? 'Buy' : 'Sell') },
          { title: t('Quantity'), cell: order => count(order.qty), number: true },
          { title: t('Price'), cell: order => price(order.price), number: true },
          { title: t('Outside'), cell: order => (order.limit === 'tick' ? t('The tick') : order.limit.toUpperCase()) },
        ], only(events, 'outside'), '', summary.outside),
      ],
    summary['needs-approval'] === 'yes' ? h('p', {}, badge(t('A second operator must approve it'), 'warn')) : null,
  ];
}

/** When a change will hold, for its confirmation. */
export function period(pairs) {
  const { at, for: length } = Object.fromEntries(pairs);
  return h('p', {},
    at ? t('It starts at {at}.', { at }) : t('It starts at once.'), ' ',
    length ? t('It lapses after {length}.', { length }) : t('It holds until it is changed.'));
}

/** What became of a change that the venue took. */
export function outcome(events) {
  const [applied] = only(events, 'applied');
  const [change] = only(events, 'change');
  const pending = change ? [' ', h('a', { href: '#/approvals' }, t('See change {change}', change))] : null;
  if (applied) return notice('ok', t('In force from sequence number {sequence}', applied), pending);
  return notice('warn', t(change.status === 'scheduled' ? 'Scheduled, and not yet in force' : 'Awaiting approval, and not yet in force'), pending);
}

/** A date and time on the venue's clock, to the second. */
export const moment = text => (text ? text.slice(0, 19).replace('T', ' ') : '—');
