// The review desk's confirmations. Each takes a `review` event, and resolves to the answer or null.
import { field, h } from '../dom.js';
import { word } from '../api.js';
import { count, price, t } from '../language.js';
import { confirmRuling, facts, keys, nameField, priceField } from './post-trade.js';

function summary(each) {
  return each.symbol && facts([
    [t('Symbol'), each.symbol],
    [t('Quantity'), count(each.qty)],
    [t('Price now'), price(each.adjusted ?? each.traded ?? each.price)],
    [t('No-review range'), each.low && t('{low} to {high}', {low: price(each.low), high: price(each.high)})],
  ]);
}

const confirm = (each, options) =>
  confirmRuling({...options, details: [summary(each) || null, h('p', {}, options.effect)]});

/** It also takes a trade that has no review yet. */
export function review(each) {
  const reference = priceField(t('Reference price'), {
    name: 'reference',
    hint: each.reference ? t('Empty keeps the present one.') : t('Empty means the last trade before the order.'),
  });
  const firm = nameField(t('Asked by'), {name: 'by', hint: t('A firm. Empty if the review is the exchange’s own.')});
  const limit = field(t('Time allowed to the firm'), {
    name: 'limit',
    options: [{value: '', text: t('The usual')}, {value: 'extended', text: t('Extended')}],
  });
  return confirm(each, {
    title: t('Review {trade}', each),
    effect: t('The parties and the market are told. Inside the no-review range, the trade stands at once.'),
    fields: [reference, firm, limit],
    blame: {BAD_PRICE: reference, FIRM_DISABLED: firm},
    action: t('Start the review'),
    command: () => `review ${word(each.trade)} ${keys({shard: each.shard, by: firm.value(), reference: reference.value()})} ${limit.value()}`,
  });
}

export function adjust(each) {
  const open = each.status === 'OPEN';
  const to = priceField(t('New price'), {name: 'price', required: true, value: open ? each.price : ''});
  const ground = field(t('Ground'), {
    name: 'ground',
    options: [{value: '', text: t('It is outside the range')}, {value: 'force', text: t('By force')}],
  });
  return confirm(each, {
    title: t('Adjust {trade}', each),
    effect: t('Statistics count the new price. The parties and the market are told.'),
    fields: [to, ground],
    blame: {BAD_PRICE: to, NOT_ELIGIBLE: ground},
    action: t('Adjust the trade'),
    command: () => `adjust ${each.trade} price=${to.value()} ${keys({shard: each.shard})} ${ground.value()}`,
  });
}

export function bust(each) {
  const ground = field(t('Ground'), {
    name: 'ground',
    options: [
      {value: '', text: t('What is on record allows it')},
      {value: 'consent', text: t('All the parties have agreed')},
      {value: 'force', text: t('By force')},
    ],
  });
  const stops = field(t('Stops triggered'), {
    name: 'stops',
    options: [
      {value: '', text: t('Leave their trades')},
      {value: 'with-stops', text: t('Also cancel {trades}', {trades: each.stops})},
    ],
  });
  return confirm(each, {
    title: t('Cancel {trade}', each),
    effect: [
      t('It leaves volume and positions, and this cannot be undone.'),
      each.implied ? ` ${t('{trades} will be cancelled with it.', {trades: each.implied})}` : null,
    ],
    fields: each.stops ? [ground, stops] : [ground],
    blame: {NOT_ELIGIBLE: ground, TOO_LATE: ground},
    action: t('Cancel it for good'),
    tone: 'bad',
    command: () => `bust ${each.trade} ${keys({shard: each.shard})} ${ground.value()} ${stops.value()}`,
  });
}

export function uphold(each) {
  return confirm(each, {
    title: t('Uphold {trade}', each),
    effect: t('The review ends, and the trade stands at its price.'),
    action: t('Uphold the trade'),
    command: () => `uphold ${each.trade} ${keys({shard: each.shard})}`,
  });
}

export function consent(each) {
  const firm = nameField(t('Firm'), {
    name: 'firm',
    required: true,
    hint: t('{buyer} bought, and {seller} sold.', each),
  });
  return confirm(each, {
    title: t('Consent to cancel {trade}', each),
    effect: t('Consent cancels nothing by itself.'),
    fields: [firm],
    blame: {NOT_ELIGIBLE: firm, FIRM_DISABLED: firm},
    action: t('Record the consent'),
    command: () => `consent ${each.trade} ${keys({shard: each.shard, firm: firm.value()})}`,
  });
}
