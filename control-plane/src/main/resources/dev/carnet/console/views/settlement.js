// The settlement desk. Prices are read when asked for and never polled, since indicative ones cost a reading of the books.
import { button, field, fill, h, table, turn } from '../dom.js';
import { only, run } from '../api.js';
import { count, price, t, time } from '../language.js';
import { dateField, filters, inquire, keys, nameField, today } from './post-trade.js';
import { explanation, method, needsOfficial, standing } from './settlement-explanation.js';

const ROWS_A_PAGE = 15;
/** With more instruments than this, indicative prices are worked out only for a product or a symbol. */
const MOST_UNFILTERED = 500;

export default function (page) {
  const [target, date, basis] = ['target', 'date', 'prices'].map(key => page.params.get(key) ?? '');
  const targetField = nameField(t('Product or symbol'), {name: 'target', value: target});
  const day = dateField(t('Date'), {name: 'date', value: date});
  const kind = field(t('Prices to show'), {
    name: 'prices',
    value: basis,
    options: [{value: '', text: t('Settled, or else indicative')}, {value: 'indicative', text: t('Indicative, as of now')}],
  });
  const list = h('section', {class: 'panel'}, h('p', {class: 'muted'}, t('Reading the prices…')));
  const detail = h('section', {class: 'panel in-hand', tabindex: '-1', 'aria-label': t('Explanation')},
    h('p', {class: 'muted'}, t('Choose a symbol to see how its price came about.')));
  let chosen = page.params.get('symbol');
  let sheet = null;
  let first = 0;
  let wanted = true;

  fill(page.root,
    filters('settlement', [targetField, day, kind], reload),
    h('div', {class: 'settlement-desk'}, list, detail));

  // The timer only tries again a reading that failed.
  const refresh = page.every(1000, async () => {
    if (wanted) {
      wanted = false;
      await load().catch(error => {
        wanted = true;
        throw error;
      });
    }
  });

  function reload() {
    wanted = true;
    refresh();
  }

  async function load() {
    const [status] = only(await run('status'), 'status');
    const past = date !== '' && date !== today();
    const tooMany = !past && !target && status.instruments > MOST_UNFILTERED;
    const settled = past || !basis ? await prices(keys({target, date})) : [];
    const indicative = past || tooMany ? [] : await prices(`indicative ${keys({target})}`);
    const rows = [...new Map([...indicative, ...settled].map(row => [row.symbol, row])).values()];
    sheet = {rows: rows.sort((a, b) => urgency(b) - urgency(a)), past, tooMany, read: status.time};
    first = first < rows.length ? first : 0;
    chosen ??= rows[0]?.symbol;
    draw();
    await explain();
  }

  async function prices(words) {
    const {events, problem} = await inquire(`settlements ${words}`);
    targetField.error(problem ?? '');
    return only(events, 'settlement');
  }

  async function explain() {
    const symbol = chosen;
    if (symbol) {
      const content = await explanation(symbol, {date: sheet.past ? date : '', indicative: !sheet.past && basis}, reload);
      if (symbol === chosen) {
        fill(detail, content);
      }
    }
  }

  async function choose(symbol) {
    chosen = symbol;
    draw();
    await explain();
    detail.focus();
  }

  function turnTo(row) {
    first = row;
    draw();
  }

  function draw() {
    const {rows, tooMany, read} = sheet;
    const last = Math.min(first + ROWS_A_PAGE, rows.length);
    const name = ({symbol}) => h('button',
      {type: 'button', class: 'as-link', 'aria-current': String(symbol === chosen), onclick: () => choose(symbol)}, symbol);
    fill(list,
      table(t('Prices: {all}. Awaiting an official: {n}.', {all: count(rows.length), n: count(rows.filter(isDue).length)}), [
        {title: t('Symbol'), cell: name},
        {title: t('Price'), cell: row => row.price ? price(row.price) : '–', number: true},
        {title: t('Method'), cell: method},
        {title: t('Status'), cell: standing},
      ], rows.slice(first, last), t('There are no prices to show.')),
      tooMany ? h('p', {class: 'muted'}, t('Name a product or a symbol to see indicative prices.')) : null,
      h('div', {class: 'toolbar pages'},
        button(t('Read again'), reload),
        h('span', {class: 'muted'}, t('Read at {time}', {time: time(read)})),
        rows.length <= ROWS_A_PAGE ? null : [
          turn(t('Previous'), first > 0, () => turnTo(first - ROWS_A_PAGE)),
          h('span', {}, `${count(first + 1)}–${count(last)}`),
          turn(t('Next'), last < rows.length, () => turnTo(last)),
        ]));
  }
}

const isDue = row => needsOfficial(row) && !row.indicative;

/** A price that holds others up comes first, and any that is due before one that is only indicative. */
function urgency(row) {
  const need = needsOfficial(row) ? 3 : row['waits-for'] ? 2 : row.flagged ? 1 : 0;
  return need > 0 && !row.indicative ? need + 3 : need;
}
