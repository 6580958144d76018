// What the venue let pass and a supervisor should know of, newest first.
import { badge, field, fill, h, link, table } from '../dom.js';
import { only } from '../api.js';
import { t } from '../language.js';
import { dateField, filters, inquire, keys, moment, pages, problemNote } from './post-trade.js';

const ROWS_A_PAGE = 25;
/** Each code's words, and its tone: `bad` if something waits for a person. */
const KINDS = {
  NEEDS_OFFICIAL: ['Needs an official', 'bad'],
  REVIEW_OVERDUE: ['Review overdue', 'bad'],
  SETTLEMENT_AFFECTED: ['Settlement affected', 'bad'],
  ALLOCATION_HELD: ['Allocation held', 'bad'],
  CHANGE_FAILED: ['Change failed', 'bad'],
  LAPSE_FAILED: ['Lapse failed', 'bad'],
  DIGEST_MISMATCH: ['Members’ states differ', 'bad'],
  NO_UNDERLYING_PRICE: ['Block awaits a price', 'bad'],
  BANDS_KEPT: ['Bands kept', 'warn'],
  CLIENT_EXPOSURE: ['Client order not exposed', 'warn'],
  EMERGENCY: ['Emergency measure', 'warn'],
  LATE_REPORT: ['Block reported late', 'warn'],
  OUTSIDE_RANGE: ['Outside the day’s range', 'warn'],
  POSITION_LIMIT: ['Position limit', 'warn'],
  TAPE_OVERFLOW: ['Tape overflow', 'warn'],
};

export default function (page) {
  const [code, date] = ['code', 'date'].map(key => page.params.get(key) ?? '');
  const options = Object.entries(KINDS).map(([value, [words]]) => ({value, text: t(words)}));
  const paging = pages(ROWS_A_PAGE, alert => alert.before ?? alert.alert, () => refresh());
  const list = h('section', {class: 'panel'});
  fill(page.root,
    filters('alerts', [
      field(t('Kind'), {name: 'code', value: code, options: [{value: '', text: t('Every kind')}, ...options]}),
      dateField(t('Date'), {name: 'date', value: date}),
    ], () => refresh()),
    list);

  const refresh = page.every(3000, async () => {
    const {events, problem} = await inquire(`alerts ${keys({code, date})} ${paging.keys()}`);
    const alerts = only(events, 'alert');
    fill(list, problemNote(problem), table(t('Newest first'), [
      {title: t('No.'), cell: row => String(row.alert), number: true},
      {title: t('Time'), cell: row => moment(row.time)},
      {title: t('Kind'), cell: kind},
      {title: t('Concerns'), cell: subjects},
      {title: t('Cause'), cell: row => h('span', {class: 'prose'}, row.cause ?? '')},
    ], paging.rows(alerts), t('There are no alerts.')), paging.buttons(alerts));
  });
}

function kind(alert) {
  const [words, tone] = KINDS[alert.code] ?? [alert.code, 'warn'];
  return badge(t(words), tone);
}

/** Each leads to the desk that can deal with it. */
function subjects({code, symbol, trade, change, firm, target, shard}) {
  const settles = code === 'NEEDS_OFFICIAL' || code === 'SETTLEMENT_AFFECTED';
  return [
    symbol && link(symbol, settles ? 'settlement' : 'instrument', {symbol}),
    trade && link(trade, 'reviews', {trade, shard}),
    change && link(change, 'audit', {target: change}),
    target,
    firm,
  ].filter(Boolean).flatMap(subject => [subject, ' ']);
}
