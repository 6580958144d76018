// The audit trail: who changed what and why, with each value before and after.
import { fill, h, shardColumn, table } from '../dom.js';
import { only } from '../api.js';
import { count, t } from '../language.js';
import { dateField, filters, inquire, keys, moment, nameField, pages, problemNote } from './post-trade.js';

const ROWS_A_PAGE = 20;
const MOST_DIFFERENCES = 6;

export default function (page) {
  const asked = key => page.params.get(key) ?? '';
  const named = (label, name) => nameField(label, {name, value: asked(name)});
  const paging = pages(ROWS_A_PAGE, entry => entry.before ?? entry.entry, () => refresh());
  const unfolded = new Set();
  const list = h('section', {class: 'panel audit'});
  let answer;
  fill(page.root,
    filters('audit', [
      named(t('Operator'), 'by'),
      named(t('Verb'), 'verb'),
      named(t('Symbol, trade or table'), 'target'),
      dateField(t('On or after'), {name: 'from', value: asked('from')}),
      dateField(t('Before the day'), {name: 'to', value: asked('to')}),
    ], () => refresh()),
    list);

  const refresh = page.every(5000, async () => {
    const filter = Object.fromEntries(['by', 'verb', 'target', 'from', 'to'].map(key => [key, asked(key)]));
    answer = await inquire(`audit ${keys(filter)} ${paging.keys()}`);
    draw();
  });

  function draw() {
    const entries = only(answer.events, 'audit');
    const differences = only(answer.events, 'difference');
    fill(list, problemNote(answer.problem), table(t('Newest first'), [
      {title: t('No.'), cell: row => String(row.entry), number: true},
      ...shardColumn(entries),
      {title: t('Time'), cell: row => moment(row.at)},
      {title: t('Operator'), cell: author},
      {title: t('Command'), cell: row => h('code', {class: 'prose'}, withoutReason(row))},
      {title: t('Reason'), cell: row => h('span', {class: 'prose'}, row.reason ?? '')},
      {title: t('What changed'), cell: row => changes(row, differences.filter(each => each.entry === row.entry && each.shard === row.shard))},
    ], paging.rows(entries), t('No entry matches.')), paging.buttons(entries));
  }

  function changes({entry, shard}, all) {
    const name = `${shard} ${entry}`;
    const shown = unfolded.has(name) ? all : all.slice(0, MOST_DIFFERENCES);
    const unfold = () => {
      unfolded.add(name);
      draw();
    };
    return [
      h('ul', {class: 'changed'}, shown.map(difference)),
      shown.length < all.length
        ? h('button', {type: 'button', class: 'as-link', onclick: unfold}, t('Show all {n}', {n: count(all.length)}))
        : null,
    ];
  }
}

function author(entry) {
  const approver = entry['approved-by'];
  return [entry.by ?? '', approver ? h('div', {class: 'muted'}, t('approved by {approver}', {approver})) : null];
}

/** The reason has its own column. */
function withoutReason({command, verb, reason}) {
  if (!command || verb === 'lapse') {
    return [verb, command].filter(Boolean).join(': ');
  }
  return command.replace(` reason="${reason}"`, '').replace(` reason=${reason}`, '');
}

function difference({subject, key, before, after}) {
  return h('li', {class: 'prose'},
    h('span', {class: 'muted'}, `${subject} ${key}: `),
    before ? [h('del', {}, before), ' → '] : null,
    h('ins', {}, after || '–'));
}
