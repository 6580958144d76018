// A book by price, highest first, with each limit drawn as a line between the prices that it allows and those beyond.
import { h } from '../dom.js';
import { count, price, t } from '../language.js';
import { gauge } from './watch.js';

/** Where a line stands among the rows of its own price: an upper limit above them, a lower one below. */
const ABOVE = -1;
const BELOW = 1;

const limits = () => [
  ['x-high', 'x', t('X high'), 3 * ABOVE],
  ['y-high', 'y', t('Y high'), 2 * ABOVE],
  ['tob-high', 'tob', t('Top of book high'), ABOVE],
  ['tob-low', 'tob', t('Top of book low'), BELOW],
  ['y-low', 'y', t('Y low'), 2 * BELOW],
  ['x-low', 'x', t('X low'), 3 * BELOW],
];

function levelsOf(book) {
  const levels = new Map();
  for (const side of ['bids', 'asks', 'implied-bids', 'implied-asks']) {
    for (const [size, at] of book[side].split(',').filter(Boolean).map(each => each.split('@'))) {
      levels.set(at, { ...levels.get(at), at, place: 0, [side]: Number(size) });
    }
  }
  return [...levels.values()];
}

const total = (level, side) => (level[side] ?? 0) + (level[`implied-${side}`] ?? 0);

function size(level, side, largest, note) {
  const implied = level[`implied-${side}`];
  return h('td', { class: `number ${side}` }, total(level, side) === 0 ? h('small', {}, note) : [
    gauge(total(level, side) / largest),
    h('span', {},
      level[side] ? count(level[side]) : null,
      implied ? h('em', { class: 'implied' }, ' ', t('+{count} implied', { count: count(implied) })) : null),
  ]);
}

export function ladder(watch, book) {
  const levels = levelsOf(book);
  const largest = Math.max(1, ...levels.flatMap(level => [total(level, 'bids'), total(level, 'asks')]));
  const lines = limits()
    .map(([key, kind, name, place]) => ({ at: watch[key], kind, name, place }))
    .filter(line => line.at !== undefined);
  const mark = at => (at === watch.indicative ? t('indicative') : at === watch.last ? t('last') : '');
  const row = each => (each.kind
    ? h('tr', { class: `limit ${each.kind}` },
      h('th', { scope: 'row' }, each.name), h('td', { class: 'price' }, price(each.at)), h('td', {}, h('hr', {})))
    : h('tr', {},
      size(each, 'bids', largest, total(each, 'asks') ? mark(each.at) : ''),
      h('th', { scope: 'row', class: mark(each.at) ? 'price marked' : 'price' }, price(each.at)),
      size(each, 'asks', largest, mark(each.at))));
  return [
    h('table', { class: 'ladder', 'aria-label': t('Depth') },
      h('thead', {}, h('tr', {}, [t('Bids'), t('Price'), t('Offers')].map(title => h('th', { scope: 'col' }, title)))),
      h('tbody', {}, [...levels, ...lines].sort((one, other) => other.at - one.at || one.place - other.place).map(row))),
    levels.length ? null : h('p', { class: 'muted' }, t('The book is empty.')),
  ];
}
