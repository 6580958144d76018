// One instrument: its book, its prices against its bands, and its latest trades.
import { only, refusal, run, word } from '../api.js';
import { address, field, fill, h, link, table } from '../dom.js';
import { code, count, price, t, time } from '../language.js';
import { chart } from './chart.js';
import { haltButton, releaseButton } from './controls.js';
import { ladder } from './ladder.js';
import { nearness, orDash, range, rejectionText, rejections, stateBadge } from './watch.js';

const LEVELS = 8;
const TRADES = 8;

let lastSeen = '';

const tradeColumns = () => [
  { title: t('Time'), cell: trade => time(trade.time) },
  { title: t('Trade'), cell: trade => h('a', { href: address('reviews', { trade: trade.trade, shard: trade.shard }), title: t('Review this trade') }, trade.trade) },
  { title: t('Quantity'), cell: trade => count(trade.qty), number: true },
  { title: t('Price'), cell: trade => price(trade.price), number: true },
  { title: t('Buyer'), cell: trade => trade.buyer || t('implied') },
  { title: t('Seller'), cell: trade => trade.seller || t('implied') },
  { title: t('Kind'), cell: trade => code(trade.kind) + (['ADJUSTED', 'CANCELLED'].includes(trade.status) ? `, ${code(trade.status)}` : '') },
];

function figures(watch) {
  return [
    watch.indicative !== undefined && [t('Indicative auction price'), h('strong', {}, '◆ ', price(watch.indicative))],
    [t('Last'), orDash(watch.last)],
    [t('Volume'), count(watch.volume ?? 0)],
    [t('Control price'), price(watch.control)],
    [t('Y band'), range(watch['y-low'], watch['y-high'])],
    [t('X band'), range(watch['x-low'], watch['x-high'])],
    [t('Top of book'), watch.tob === undefined ? t('off') : price(watch.tob)],
    [t('Nearness to band'), nearness(watch)],
  ].filter(Boolean).map(([name, value]) => h('div', {}, h('dt', {}, name), h('dd', {}, value)));
}

export default function (page) {
  const symbol = (page.params.get('symbol') ?? lastSeen).toUpperCase();
  lastSeen = symbol;
  const actions = h('div', { class: 'toolbar instrument-actions' });
  page.root.append(actions);
  if (!symbol) {
    page.root.append(h('p', {}, h('a', { href: '#/market' }, t('Choose an instrument in the market.'))));
    return;
  }
  const zoom = field(t('Scale'), {
    name: 'zoom',
    options: [{ value: 'y', text: t('Y band') }, { value: 'x', text: t('X band') }, { value: 'trades', text: t('Trades') }],
  });
  const [depth, refused, plot, trades] = [h('div', {}), h('p', {}), h('div', {}), h('div', {})];
  const summary = h('dl', { class: 'panel figures' });
  const body = h('div', { hidden: true }, summary, h('div', { class: 'instrument' },
    h('section', { class: 'panel' }, h('h2', {}, t('Depth')), depth, h('h2', {}, t('Rejections today')), refused),
    h('section', { class: 'panel' },
      h('div', { class: 'chart-title', oninput: () => refreshHistory() }, h('h2', {}, t('Prices and bands today')), zoom.node),
      plot, h('h2', {}, t('Recent trades')), trades)));
  page.root.append(body);
  let watch;

  const refresh = page.every(500, async () => {
    const events = await run(`ladder ${word(symbol)} levels=${LEVELS}`);
    if (refusal(events)) {
      fill(actions, h('p', { role: 'alert' }, t('No instrument has this symbol.')));
      return;
    }
    const first = !watch;
    [watch] = only(events, 'watch');
    body.hidden = false;
    fill(actions,
      h('h2', {}, symbol),
      stateBadge(watch.state),
      link(t('Change limits'), 'limits', { symbol }),
      watch.state === 'RESERVED' ? releaseButton(symbol, refresh) : null,
      haltButton(symbol, watch.state, refresh));
    fill(summary, figures(watch));
    fill(depth, ladder(watch, only(events, 'book')[0]));
    fill(refused, rejections(watch).map(rejectionText).join(', ') || t('None'));
    if (first) {
      refreshHistory();
    }
  });

  const refreshHistory = page.every(2000, async () => {
    if (watch) {
      const history = await run(`chart ${word(symbol)}`);
      const latest = await run(`trades symbol=${word(symbol)} limit=${TRADES}`);
      fill(plot, chart(only(history, 'candle'), only(history, 'bands-held'), watch, zoom.value()));
      fill(trades, table('', tradeColumns(), only(latest, 'trade-record'), t('No trade today.')));
    }
  });
}
