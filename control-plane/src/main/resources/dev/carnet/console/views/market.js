// Every instrument at a glance. The venue filters and sorts, so the page holds one screenful however many are listed.
import { only, run, word } from '../api.js';
import { badge, field, fill, h, link, table, turn } from '../dom.js';
import { code, count, t } from '../language.js';
import { nearness, orDash, range, rejectionText, rejections, stateBadge } from './watch.js';

const PAGE = 50;
const REASONS_SHOWN = 2;
const STATES = ['OPEN', 'RESERVED', 'HALTED', 'PRE_OPEN', 'NO_CANCEL', 'PRE_CLOSE', 'CLOSED'];

const best = side => row => [
  row[side] === undefined ? null : h('span', { class: 'size' }, count(row[`${side}-qty`]), ' @ '),
  orDash(row[side]),
];

function reasons(row) {
  const all = rejections(row).map(rejectionText);
  const rest = all.length > REASONS_SHOWN ? ` (+${all.length - REASONS_SHOWN})` : '';
  return h('span', { class: 'reasons', title: all.join('\n') }, all.slice(0, REASONS_SHOWN).join(', ') + rest);
}

const columns = () => [
  { title: t('Symbol'), cell: row => link(row.symbol, 'instrument', { symbol: row.symbol }) },
  { title: t('State'), cell: row => h('span', { 'data-state': row.state }, stateBadge(row.state)) },
  { title: t('Bid'), cell: best('bid'), number: true },
  { title: t('Offer'), cell: best('ask'), number: true },
  { title: t('Last'), cell: row => orDash(row.last), number: true },
  { title: t('Volume'), cell: row => count(row.volume ?? 0), number: true },
  { title: t('Y band'), cell: row => range(row['y-low'], row['y-high']), number: true },
  { title: t('Nearness to band'), cell: nearness },
  { title: t('Rejections today'), cell: reasons },
];

export default function (page) {
  const search = field(t('Search'), { name: 'match', type: 'search', value: page.params.get('match') ?? '' });
  const state = field(t('State'), {
    name: 'state',
    options: [{ value: '', text: t('Any') }, ...STATES.map(value => ({ value, text: code(value) }))],
  });
  const sort = field(t('Sort by'), {
    name: 'sort',
    options: [
      { value: 'attention', text: t('Need for attention') },
      { value: 'symbol', text: t('Symbol') },
      { value: 'volume', text: t('Volume') },
      { value: 'nearness', text: t('Nearness to band') },
    ],
  });
  const totals = h('p', { class: 'totals' });
  const rows = h('div', { class: 'market' });
  const pager = h('div', { class: 'toolbar pager' });
  let skip = 0;
  let order = [];
  const place = row => (order.includes(row.symbol) ? order.indexOf(row.symbol) : PAGE);

  function turnTo(row) {
    skip = row;
    order = [];
    refresh();
  }

  const filters = h('div', { class: 'toolbar', oninput: () => turnTo(0) }, search.node, state.node, sort.node, totals);
  page.root.append(h('section', { class: 'panel' }, filters, rows, pager));

  const refresh = page.every(1000, async () => {
    const match = search.value().replaceAll(/["“”]/g, '').trim();
    const events = await run([
      `overview sort=${sort.value()} skip=${skip} limit=${PAGE}`,
      match && `match=${word(match)}`,
      state.value() && `state=${state.value()}`,
    ].filter(Boolean).join(' '));
    const [market] = only(events, 'overview');
    const shown = only(events, 'watch');
    if (!shown.length && skip > 0) {
      skip = 0;
      return;
    }
    // A row must not move from under the pointer, or the focus, of someone about to choose it.
    if (rows.matches(':hover, :focus-within')) {
      shown.sort((one, other) => place(one) - place(other));
    }
    order = shown.map(row => row.symbol);
    fill(totals,
      h('span', {}, t('Instruments: {count}', { count: count(market.instruments) })),
      badge(t('Reserved: {count}', { count: count(market.reserved) }), market.reserved ? 'warn' : 'plain'),
      badge(t('Halted: {count}', { count: count(market.halted) }), market.halted ? 'bad' : 'plain'));
    fill(rows, table('', columns(), shown,
      market.instruments ? t('No instrument matches.') : t('Nothing is listed yet.')));
    fill(pager, market.matched > PAGE ? pages(market.matched, shown.length) : null);
  });

  function pages(matched, shown) {
    return [
      turn(t('Previous'), skip > 0, () => turnTo(Math.max(0, skip - PAGE))),
      h('span', {}, t('{first} to {last} of {count}', { first: count(skip + 1), last: count(skip + shown), count: count(matched) })),
      turn(t('Next'), skip + shown < matched, () => turnTo(skip + PAGE)),
    ];
  }
}
