// Stopping and starting trading: halts, reserved instruments and firms' kill switches.
import { only, refusal, run, word } from '../api.js';
import { confirmCommand } from '../confirm.js';
import { announce, badge, button, field, fill, h, link, table } from '../dom.js';
import { price, t } from '../language.js';
import { attempt, band, facts, firstRows, shown, spelt } from './effect.js';

const SUPERVISOR = { needs: 'supervisor' };
const DANGER = { needs: 'supervisor', tone: 'bad' };

const confirm = (options, refresh) => confirmCommand(options).finally(refresh);


const isOutsideY = row => Number(row.indicative) < Number(row['y-low']) || Number(row.indicative) > Number(row['y-high']);

const watch = async symbol => only(await run(`ladder ${word(symbol)} levels=1`), 'watch')[0];

const halt = (target, refresh) => confirm({
  title: t('Halt {target}', { target }),
  details: h('p', {}, t('Trading stops at once, also in the options and strategies that depend on it. Orders stay, and can be cancelled.')),
  action: t('Halt trading'),
  tone: 'bad',
  command: () => `halt ${word(target)}`,
}, refresh);

const resume = (target, refresh) => confirm({
  title: t('Resume {target}', { target }),
  details: h('p', {}, t('In trading hours it opens with an auction, unless another halt covers it.')),
  action: t('Resume trading'),
  command: () => `resume ${word(target)}`,
}, refresh);

export function haltButton(symbol, state, refresh) {
  return state === 'HALTED'
    ? button(t('Resume…'), () => resume(symbol, refresh), SUPERVISOR)
    : button(t('Halt…'), () => halt(symbol, refresh), DANGER);
}

export function releaseButton(symbol, refresh) {
  return button(t('Release…'), () => release(symbol, refresh), SUPERVISOR);
}

/** An auction never trades outside Y, so an instrument whose price lies there is released by widening Y first. */
async function release(symbol, refresh) {
  const row = await watch(symbol);
  const [settings] = only(await run(`settings ${word(symbol)}`), 'settings');
  const blocked = isOutsideY(row);
  const suggested = blocked ? shown(widthReaching(row, settings)) : '';
  const width = field(settingLabel(settings), { name: 'y', value: suggested, hint: t('Such as 1% or 0.25, or off') });
  const length = field(t('Lasts for'), { name: 'for', hint: t('Such as 15m; empty for good') });
  const refused = cause => [{ event: 'rejected', cause }];

  async function widen(because) {
    const lapse = spelt(length.value()) && ` for=${word(spelt(length.value()))}`;
    const line = `set ${word(symbol)} y=${word(spelt(width.value()))}${lapse} base=${settings.stamp}`;
    const tried = await attempt(run(`${line} dry-run`));
    if (tried.cause) return refused(tried.cause);
    const limits = only(tried.events, 'difference').map(each => [each.key, each.after]);
    if (isOutsideY({ ...await watch(symbol), ...Object.fromEntries(limits) })) {
      return refused(`y: ${t('The auction price would still be outside Y')}`);
    }
    return run(`${line} ${because}`);
  }

  async function send(reason) {
    const because = `reason=${word(reason)}`;
    const widened = blocked ? await widen(because) : [];
    const waits = blocked && only(widened, 'applied').length === 0;
    // The auction may have been tried meanwhile, by the clock.
    if (refusal(widened) || waits || (blocked && (await watch(symbol)).state !== 'RESERVED')) return widened;
    return run(`release ${word(symbol)} ${because}`);
  }

  const events = await confirm({
    title: t('Release {symbol}', { symbol }),
    details: [
      facts([[t('Auction price'), price(row.indicative)], [t('Y band'), band(row, 'y')]]),
      h('p', {}, t(blocked ? 'The price is outside Y. This widens Y, then holds the auction at once.' : 'This holds the auction at once.')),
    ],
    fields: blocked ? [width, length] : [],
    blame: ({ cause = '' }) => (/^for\b/.test(cause) ? length : /^y\b/i.test(cause) ? width : null),
    action: t('Hold the auction'),
    send,
  }, refresh);
  if (events && only(events, 'applied').length > 0 && (await watch(symbol)).state === 'RESERVED') {
    announce(t('The auction did not open {symbol}, which is still reserved.', { symbol }));
  }
}

const settingLabel = ({ y }) => (y ? t('New Y band (now {y})', { y: shown(y) }) : t('New Y band'));

/** A band that just takes in the auction price, in the unit of the band in force. */
function widthReaching({ indicative, control, tick }, { y = '' }) {
  // The control price is shown to the nearest tick, so one more makes sure.
  const amount = Math.abs(indicative - control) + Number(tick);
  return y.endsWith('%') && control > 0
    ? `${Math.ceil(10_000 * amount / control) / 100}%`
    : amount.toFixed(tick.split('.')[1]?.length ?? 0);
}

function extend(symbol, refresh) {
  const length = field(t('Put off by'), { name: 'by', value: '2m', hint: t('Such as 30s or 2m') });
  return confirm({
    title: t('Keep {symbol} reserved for longer', { symbol }),
    fields: [length],
    blame: ({ cause = '' }) => (/^by\b/.test(cause) ? length : null),
    action: t('Put off the auction'),
    command: () => `extend ${word(symbol)} by=${word(spelt(length.value()))}`,
  }, refresh);
}

function switchButton({ firm, enabled }, refresh) {
  const kill = () => confirm({
    title: t('Use the kill switch on {firm}', { firm }),
    details: h('p', {}, t('All its orders are cancelled, and new ones are refused. Enabling it again brings no order back.')),
    action: t('Cancel all its orders'),
    tone: 'bad',
    command: () => `kill ${word(firm)}`,
  }, refresh);
  const enable = () => confirm({
    title: t('Let {firm} trade again', { firm }),
    action: t('Enable the firm'),
    command: () => `enable ${word(firm)}`,
  }, refresh);
  return enabled === 'yes' ? button(t('Kill switch…'), kill, DANGER) : button(t('Enable…'), enable, SUPERVISOR);
}

export default function (page) {
  const [reserved, halts, firms] = [h('div', {}), h('div', {}), h('div', {})];
  const target = field(t('Symbol, product or underlying'), { name: 'halt' });
  const search = field(t('Find a firm'), { name: 'firm', type: 'search' });

  const refresh = page.every(1000, async () => {
    const stopped = await run('halts');
    const auctions = new Map(only(stopped, 'reservation').map(each => [each.symbol, each.auction.slice(0, 8)]));
    const rows = auctions.size ? only(await run('overview state=RESERVED sort=symbol limit=200'), 'watch') : [];
    const all = only(await run('firms'), 'firm');
    fill(reserved, firstRows(t('Reserved instruments'), [
      { title: t('Symbol'), cell: row => link(row.symbol, 'instrument', { symbol: row.symbol }) },
      { title: t('Auction price'), cell: row => (row.indicative ? price(row.indicative) : '—'), number: true },
      { title: t('Y band'), cell: row => band(row, 'y'), number: true },
      { title: t('Status'), cell: row => (isOutsideY(row) ? badge(t('Outside Y'), 'warn') : badge(t('Can open'), 'ok')) },
      { title: t('Next auction'), cell: row => auctions.get(row.symbol) ?? '—' },
      {
        title: t('Actions'),
        cell: row => h('div', { class: 'row-actions' },
          releaseButton(row.symbol, refresh), button(t('Extend…'), () => extend(row.symbol, refresh), SUPERVISOR)),
      },
    ], rows, t('No instrument is reserved.'), auctions.size));
    fill(halts, table(t('Halts in force'), [
      { title: t('Halted'), cell: row => badge(row.target, 'bad') },
      { title: t('Actions'), cell: row => (row.measure ? t('Emergency measure {measure}', row) : haltButton(row.target, 'HALTED', refresh)) },
    ], only(stopped, 'halt'), t('Nothing is halted.')));
    fill(firms, firstRows(t('Kill switches'), [
      { title: t('Firm'), cell: row => row.firm },
      { title: t('Status'), cell: row => (row.enabled === 'yes' ? badge(t('May trade'), 'ok') : badge(t('Cut off'), 'bad')) },
      { title: t('Actions'), cell: row => switchButton(row, refresh) },
    ], all.filter(row => row.firm.includes(search.value().trim().toUpperCase())), t('No firm matches.')));
  });
  search.node.addEventListener('input', () => refresh());

  function haltTyped() {
    const typed = target.value().trim().toUpperCase();
    target.error(typed ? '' : t('Say what to halt'));
    if (typed) halt(typed, refresh);
  }

  const start = button(t('Halt…'), haltTyped, DANGER);
  const submit = event => {
    event.preventDefault();
    start.click();
  };
  fill(page.root,
    h('div', { class: 'desk' },
      h('section', { class: 'panel' }, reserved),
      h('div', { class: 'desk halves' },
        h('section', { class: 'panel' }, h('h2', {}, t('Halts')), h('form', { class: 'toolbar', onsubmit: submit }, target.node, start), halts),
        h('section', { class: 'panel' }, h('h2', {}, t('Firms')), h('div', { class: 'toolbar' }, search.node), firms))));
}
