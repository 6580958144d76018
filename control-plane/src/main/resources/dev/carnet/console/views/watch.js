// What the market and instrument views both show of a `watch` event.
import { badge, h } from '../dom.js';
import { code, count, price, t } from '../language.js';

const TONES = { OPEN: 'ok', RESERVED: 'warn', HALTED: 'bad' };
const NEAR = 75;

export const orDash = text => (text === undefined ? '–' : price(text));

export const stateBadge = state => badge(code(state), TONES[state] ?? 'plain');

export const range = (low, high) => (low === undefined ? t('off') : `${price(low)} – ${price(high)}`);

/** A bar that only repeats a figure beside it. */
export const gauge = share => h('span', { class: 'gauge', 'aria-hidden': true }, h('span', { style: `width: ${share * 100}%` }));

/** How far the market has gone from its control price toward the nearer band. */
export function nearness(row) {
  if (row.nearness === undefined) {
    return '–';
  }
  const near = row.nearness >= NEAR;
  return h('span', { class: near ? 'nearness near' : 'nearness' },
    gauge(row.nearness / 100),
    h('span', {}, (near ? '▲ ' : '') + t('{share}%', { share: row.nearness })));
}

/** The day's rejections as [reason, count], commonest first. */
export const rejections = row => (row.rejections || '').split(',').filter(Boolean)
  .map(each => each.split(':'))
  .map(([reason, times]) => [reason, Number(times)])
  .sort((one, other) => other[1] - one[1]);

export const rejectionText = ([reason, times]) => `${count(times)} × ${code(reason)}`;
