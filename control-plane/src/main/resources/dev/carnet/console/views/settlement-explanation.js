// How one settlement price came about, and the rulings that an official can make on it.
import { badge, h, link, table } from '../dom.js';
import { only, word } from '../api.js';
import { code, count, price, t } from '../language.js';
import { confirmRuling, facts, inquire, keys, moment, priceField, problemNote, rule } from './post-trade.js';

const MOST_TRADES = 50;
const METHODS = {
  VWAP: 'Weighted average',
  VWAP_EXTENDED: 'Extended average',
  LAST_TRADE: 'Last trade',
  BOOKED_BID: 'Booked bid',
  BOOKED_ASK: 'Booked offer',
  SPREAD: 'From a strategy',
  PREVIOUS_SPREAD: 'Previous day’s spread',
  STANDARD_CONTRACT: 'Standard contract',
  NEAREST_QUOTE: 'Nearest quote',
  THEORETICAL: 'Theoretical',
  MANUAL: 'Set by an official',
  FINAL: 'Final settlement',
};

export const needsOfficial = row => row.method === 'NEEDS_OFFICIAL' && !row['waits-for'];

export function method(row) {
  if (row['waits-for']) {
    return t('Waits for {symbol}', {symbol: row['waits-for']});
  }
  if (needsOfficial(row)) {
    return row.indicative ? badge(t('Would need an official'), 'warn') : badge(t('Needs an official'), 'bad');
  }
  return t(METHODS[row.method] ?? row.method);
}

export function standing(row) {
  if (row.indicative) {
    return badge(t('Indicative'), 'plain');
  }
  if (row.flagged) {
    return badge(t('Flagged'), 'warn');
  }
  return row.price ? badge(t('Settled'), 'ok') : badge(t('Unsettled'), 'bad');
}

/** The nodes that explain a price. `changed` is called once a ruling's dialog has closed, whatever came of it. */
export async function explanation(symbol, {date, indicative}, changed) {
  const {events, problem} = await inquire(
    `explain ${word(symbol)} ${keys({date, limit: MOST_TRADES})} ${indicative ? 'indicative' : ''}`);
  if (problem) {
    return [h('h2', {}, symbol), problemNote(problem)];
  }
  const [shown] = only(events, 'settlement');
  const inForce = indicative ? only((await inquire(`settlements ${word(symbol)}`)).events, 'settlement')[0]
    : shown.indicative ? undefined : shown;
  const ruling = (text, ask, tone) => date ? null : rule(text, () => ask().then(changed), tone);
  return [
    h('h2', {}, shown.symbol, ' ', shown.price ? price(shown.price) : null, ' ', standing(shown)),
    facts([
      [t('Method'), method(shown)],
      [t('Date'), shown.date],
      [t('Corrected since'), shown.flagged?.split(',').flatMap(trade => [link(trade, 'reviews', {trade, shard: shown.shard}), ' '])],
    ]),
    h('div', {class: 'toolbar'},
      ruling(t('Override'), () => override(shown, inForce), 'primary'),
      inForce ? ruling(t('Resettle'), () => resettle(inForce)) : null,
      link(t('Audit trail'), 'audit', {target: shown.symbol})),
    h('ol', {class: 'steps'}, steps(events).map(step => stepItem(step, ruling))),
  ];
}

/** Each step's trades and orders follow its event. */
function steps(events) {
  const all = [];
  for (const event of events.slice(1)) {
    if (event.event === 'settlement-step') {
      all.push({...event, used: []});
    } else {
      all.at(-1)?.used.push(event);
    }
  }
  return all;
}

function correction(trade) {
  return trade.status === 'CANCELLED' ? badge(t('Trade cancelled'), 'warn')
    : trade.status === 'ADJUSTED' && badge(t('Was {price}', {price: price(trade['first-price'])}), 'warn');
}

function stepItem(step, ruling) {
  const trades = only(step.used, 'settlement-trade');
  const orders = only(step.used, 'settlement-order');
  const amounts = [
    {title: t('Symbol'), cell: row => row.book},
    {title: t('Quantity'), cell: row => count(row.qty), number: true},
    {title: t('Price'), cell: row => price(row.price), number: true},
  ];
  const exclusion = {title: t('Action'), cell: row => ruling(t('Exclude'), () => exclude(row))};
  return h('li', {},
    h('h3', {}, code(step.step), ' ',
      step.price ? badge(t('Gives {price}', {price: price(step.price)}), 'ok') : badge(t('No price'), 'plain')),
    h('p', {class: 'prose'}, step.finding),
    trades.length === 0 ? null : table(t('Trades: {shown} of {all}', {shown: count(trades.length), all: count(step.trades)}), [
      {title: t('Trade'), cell: row => [
        link(row.trade, 'reviews', {trade: row.trade, shard: row.shard}),
        ' ',
        correction(row),
      ]},
      ...amounts,
      {title: t('Weight'), cell: row => price(String(row.weight)), number: true},
      {title: t('Time'), cell: row => moment(row.at)},
      exclusion,
    ], trades),
    orders.length === 0 ? null : table(t('Booked orders'), [
      {title: t('Order'), cell: row => `${row.firm} ${row.id}`},
      {title: t('Side'), cell: row => row.side === 'buy' ? t('Buy') : t('Sell')},
      ...amounts,
      {title: t('Since'), cell: row => moment(row.since)},
      exclusion,
    ], orders));
}

const summary = inForce => facts([[t('Price in force'), inForce?.price ? price(inForce.price) : t('None yet')]]);

function override(shown, inForce) {
  const to = priceField(t('Settlement price'), {name: 'price', required: true});
  return confirmRuling({
    title: t('Override the settlement of {symbol}', shown),
    details: [summary(inForce), h('p', {}, t('The price is published at once. Those that rest on it are settled again.'))],
    fields: [to],
    blame: {BAD_PRICE: to},
    action: t('Set the price'),
    command: () => `settle ${word(shown.symbol)} ${to.value()} was=${inForce?.price ?? 'none'}`,
  });
}

function resettle(inForce) {
  return confirmRuling({
    title: t('Settle {symbol} again', inForce),
    details: [summary(inForce), h('p', {}, t('An official’s price is dropped, and the trades count as they now stand.'))],
    action: t('Settle again'),
    command: () => `resettle ${word(inForce.symbol)}`,
  });
}

function exclude(row) {
  return confirmRuling({
    title: row.trade ? t('Exclude trade {trade}', row) : t('Exclude order {id} of {firm}', row),
    details: [
      facts([[t('Symbol'), row.book], [t('Quantity'), count(row.qty)], [t('Price'), price(row.price)]]),
      h('p', {}, t('It is left out of today’s settlement, and the prices that change are published.')),
    ],
    action: t('Leave it out'),
    command: () => `exclude ${row.trade ?? `${word(row.book)} ${keys({order: row.id, firm: row.firm})}`} ${keys({shard: row.shard})}`,
  });
}
