// The review desk: open reviews by their deadlines, the trade in hand, and the latest trades.
import { badge, fill, h, link, table } from '../dom.js';
import { only, run, venueNow } from '../api.js';
import { code, count, instant, price, t } from '../language.js';
import { facts, filters, inquire, keys, moment, nameField, pages, rule } from './post-trade.js';
import { adjust, bust, consent, review, uphold } from './review-rulings.js';

const MOST_ROWS = 50;
const TRADES_A_PAGE = 10;
const REREAD_MS = 15_000;
const SOON_MS = 5 * 60_000;
const TONES = {OPEN: 'warn', STANDS: 'ok', ADJUSTED: 'plain', CANCELLED: 'bad'};

export default function (page) {
  const chosen = page.params.get('trade')?.toUpperCase();
  const shard = page.params.get('shard');
  const isChosen = each => each.trade === chosen && (!shard || each.shard === shard);
  const symbol = page.params.get('symbol') ?? '';
  const [inHand, pending, decided, trades] = [h('div'), h('div'), h('div'), h('div')];
  const symbolField = nameField(t('Symbol'), {name: 'symbol', value: symbol});
  const tradeField = nameField(t('Go to a trade'), {name: 'trade', value: chosen ?? ''});
  const paging = pages(TRADES_A_PAGE, trade => trade.before ?? trade.record, () => refreshTrades());
  const name = row => link(row.trade, 'reviews', {trade: row.trade, shard: row.shard, symbol});
  let reviews = null;
  let lastRead = {open: null, at: 0};

  fill(page.root,
    inHand,
    h('section', {class: 'panel'}, pending),
    h('section', {class: 'panel'}, filters('reviews', [symbolField, tradeField], () => refreshTrades()), trades),
    h('section', {class: 'panel'}, decided));

  // Thousands of decided reviews may be kept, so they are read seldom, or when the open ones change.
  const refreshReviews = page.every(2000, async () => {
    const open = JSON.stringify((await run('reviews status=open')).map(each => ({...each, time: null})));
    if (open !== lastRead.open || performance.now() - lastRead.at > REREAD_MS) {
      reviews = only(await run('reviews'), 'review');
      lastRead = {open, at: performance.now()};
      draw();
    }
  });
  const refreshTrades = page.every(2000, async () => {
    const {events, problem} = await inquire(`trades ${keys({symbol})} ${paging.keys()}`);
    if (problem) {
      symbolField.error(problem);
    }
    const latest = only(events, 'trade-record');
    fill(trades, tradeTable(paging.rows(latest), name, act), paging.buttons(latest));
  });
  page.every(1000, async () => draw());

  async function act(ruling, subject) {
    if (await ruling(subject)) {
      lastRead.open = null;
      refreshReviews();
      refreshTrades();
      if (!isChosen(subject)) {
        location.hash = name(subject).hash;
      }
    }
  }

  function draw() {
    if (!reviews) {
      return;
    }
    const waiting = reviews.filter(isOpen).sort((a, b) => a.deadline.localeCompare(b.deadline));
    const over = reviews.filter(each => !isOpen(each)).sort((a, b) => b.decided.localeCompare(a.decided));
    fill(pending, openTable(waiting.slice(0, MOST_ROWS), name), leftOut(waiting));
    fill(decided, decidedTable(over.slice(0, MOST_ROWS), name), leftOut(over));
    const held = reviews.find(isChosen);
    fill(inHand, !chosen ? null : held ? reviewPanel(held, act) : unreviewedPanel(chosen, shard, act));
  }
}

const isOpen = each => each.status === 'OPEN';
const status = each => badge(statusText(each.status), TONES[each.status]);
const range = each => each.low ? t('{low} to {high}', {low: price(each.low), high: price(each.high)}) : '';
const optional = value => value ? price(value) : '';
const kind = trade => trade.kind.startsWith('EF') ? trade.kind : code(trade.kind);

function statusText(name) {
  return {OPEN: t('Under review'), STANDS: t('Stands'), ADJUSTED: t('Adjusted'), CANCELLED: t('Trade cancelled')}[name];
}

function leftOut(all) {
  return all.length > MOST_ROWS
    ? h('p', {class: 'muted'}, t('{n} more are not shown.', {n: count(all.length - MOST_ROWS)}))
    : null;
}

function countdown(each) {
  const left = instant(each.deadline) - venueNow();
  const seconds = Math.floor(Math.abs(left) / 1000);
  const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  return left < 0
    ? badge(t('Overdue by {clock}', {clock}), 'bad')
    : badge(t('{clock} left', {clock}), left < SOON_MS ? 'warn' : 'plain');
}

const tradeColumns = (name, priceOf) => [
  {title: t('Trade'), cell: name},
  {title: t('Symbol'), cell: row => link(row.symbol, 'instrument', {symbol: row.symbol})},
  {title: t('Buyer'), cell: row => row.buyer},
  {title: t('Seller'), cell: row => row.seller},
  {title: t('Quantity'), cell: row => count(row.qty), number: true},
  {title: t('Traded at'), cell: row => price(priceOf(row)), number: true},
];

function openTable(rows, name) {
  return table(t('Open reviews'), [
    ...tradeColumns(name, row => row.traded),
    {title: t('No-review range'), cell: range, number: true},
    {title: t('Adjust to'), cell: row => optional(row.price), number: true},
    {title: t('Deadline'), cell: countdown},
  ], rows, t('No review is open.'));
}

function decidedTable(rows, name) {
  return table(t('Decided reviews'), [
    ...tradeColumns(name, row => row.traded),
    {title: t('Adjusted to'), cell: row => optional(row.adjusted), number: true},
    {title: t('Outcome'), cell: status},
    {title: t('Decided'), cell: row => moment(row.decided)},
    {title: t('Reason'), cell: row => h('span', {class: 'prose'}, row.reason ?? '')},
  ], rows, t('No review has been decided.'));
}

function tradeTable(rows, name, act) {
  const action = row => row.leg === 'yes' || row.status === 'CANCELLED'
    ? null
    : rule(t('Review'), () => act(review, row));
  return table(t('Latest trades'), [
    ...tradeColumns(name, row => row['first-price']),
    {title: t('Time'), cell: row => moment(row.time)},
    {title: t('Kind'), cell: row => row.leg === 'yes' ? t('Leg') : kind(row)},
    {title: t('Correction'), cell: row => row.status === 'STANDS' ? '' : [
      status(row), row.status === 'ADJUSTED' ? ` ${price(row.price)}` : null]},
    {title: t('Action'), cell: action},
  ], rows, t('There are no trades.'));
}

function unreviewedPanel(trade, shard, act) {
  return h('section', {class: 'panel in-hand'},
    h('h2', {}, t('Trade {trade}', {trade})),
    h('p', {}, t('No review of it is kept.')),
    h('div', {class: 'toolbar'}, rule(t('Open a review'), () => act(review, {trade, shard}))));
}

function reviewPanel(each, act) {
  const linked = names => names?.split(',').flatMap(trade => [link(trade, 'reviews', {trade, shard: each.shard}), ' ']);
  return h('section', {class: 'panel in-hand'},
    h('h2', {}, t('Trade {trade}', each), ' ', status(each), ' ', isOpen(each) ? countdown(each) : null),
    h('div', {class: 'fact-columns'},
      facts([
        [t('Symbol'), each.symbol],
        [t('Quantity'), count(each.qty)],
        [t('Traded at'), price(each.traded)],
        [t('Time'), moment(each.executed)],
      ]),
      facts([
        [t('Reference price'), optional(each.reference)],
        [t('No-review range'), range(each)],
        [t('Adjust to'), isOpen(each) && optional(each.price)],
        [t('Adjusted to'), optional(each.adjusted)],
        [t('Reason'), each.reason],
      ]),
      facts([
        [t('Buyer'), each.buyer],
        [t('Seller'), each.seller],
        [t('Asked by'), each.by],
        [t('Consent to cancel'), each.consents?.replaceAll(',', ', ')],
        [t('Stops triggered'), linked(each.stops)],
        [t('Same implied match'), linked(each.implied)],
        [t('Initiator'), each.initiator],
      ])),
    h('div', {class: 'toolbar'},
      each.status === 'CANCELLED' ? null : [
        rule(t('Adjust'), () => act(adjust, each), 'primary'),
        rule(t('Cancel the trade'), () => act(bust, each), 'bad'),
        isOpen(each) ? rule(t('Uphold'), () => act(uphold, each)) : null,
        rule(t('Record a consent'), () => act(consent, each)),
        rule(t('Change the reference'), () => act(review, each)),
      ],
      link(t('Audit trail'), 'audit', {target: each.trade})));
}
