// The rule tables: read, download, upload, compare and roll back.
import { only, request, run, text, word } from '../api.js';
import { confirmCommand } from '../confirm.js';
import { button, field, fill, h } from '../dom.js';
import { count, french, t } from '../language.js';
import {
  attempt, complaint, differences, effect, firstRows, given, moment, notice, outcome, period, shown, timingFields,
} from './effect.js';

const path = (name, query) => `/api/tables/${encodeURIComponent(name)}?${new URLSearchParams(query)}`;

function show(place, ...nodes) {
  place.replaceChildren(h('div', {}, nodes));
  if (nodes.length > 0) place.scrollIntoView({ block: 'nearest' });
}

export default function (page) {
  const name = page.params.get('name') ?? 'settings';
  const [list, content, history] = [h('ul', {}), h('div', {}), h('div', {})];
  const [ofUpload, ofHistory] = [h('div', {}), h('div', {})];
  let version = null;

  const refresh = page.every(3000, async () => {
    const tables = only(await run('table list'), 'table');
    fill(list, tables.map(each => h('li', {}, h('a',
      { href: `#/tables?name=${each.name}`, 'aria-current': each.name === name ? 'true' : null }, each.name))));
    const current = tables.find(each => each.name === name);
    if (!current) return fill(content, notice('bad', t('There is no table {name}', { name })));
    if (current.version === version) return;
    const csv = await text(path(name, { version: current.version }));
    const versions = only(await run(`table history ${name}`), 'table-version').reverse();
    version = current.version;
    fill(content, rows(csv, current));
    fill(history, versionsOf(versions));
  });

  /** The file's name carries its version, which is the base when it comes back. */
  async function download() {
    const saved = version;
    const csv = await text(path(name, { version: saved, locale: french ? 'fr' : 'en' }));
    // Without the mark, a spreadsheet misreads accents.
    const href = URL.createObjectURL(new Blob(['\uFEFF', csv], { type: 'text/csv' }));
    h('a', { href, download: `${name}-v${saved}.csv` }).click();
    URL.revokeObjectURL(href);
  }

  async function confirm(place, options) {
    const events = await confirmCommand(options);
    if (events) show(place, outcome(events));
    refresh();
    return events;
  }

  const file = field(t('CSV file'), { name: 'file', type: 'file', hint: t('It replaces the whole table') });
  const timing = timingFields();

  async function upload(event) {
    event.preventDefault();
    [file, ...Object.values(timing)].forEach(each => each.error(''));
    const [chosen] = file.input.files;
    if (!chosen) return file.error(t('Choose a file'));
    // The bytes go as they are, for the venue to decode, and those that were tried are those that apply.
    const bytes = await chosen.arrayBuffer().catch(() => null);
    if (!bytes) return file.error(t('The file has changed or gone; choose it again'));
    const pairs = given(timing);
    const base = chosen.name.match(new RegExp(`^${name}-v(\\d+)`))?.[1] ?? version;
    const put = async query => (await request('PUT', path(name, [...pairs, ['base', base], query]), bytes)).json();
    const { events, cause } = await attempt(put(['dry-run', 'true']));
    if (cause) {
      const key = cause.match(/^(at|for)[:=]/)?.[1];
      show(ofUpload, notice('bad', t('Nothing was applied')));
      return key ? timing[key].error(complaint(key, cause)) : file.error(cause);
    }
    const apply = () => confirm(ofUpload, {
      title: t('Replace the table {name}', { name }),
      details: [effect(events), period(pairs)],
      action: t('Replace the table'),
      send: reason => put(['reason', reason]),
    }).then(applied => applied && event.target.reset());
    show(ofUpload, effect(events),
      h('div', { class: 'toolbar' }, button(t('Apply…'), apply, { needs: 'supervisor', tone: 'primary' })));
  }

  /** What a version changed, which is how it differs from this table's version before. */
  async function compare(older, newer) {
    const { events, cause } = await attempt(run(`table diff ${older} ${newer}`));
    const cells = only(events, 'difference').filter(each => each.subject.split('/')[0] === name);
    show(ofHistory, cause ? notice('bad', cause) : differences(t('From version {older} to version {newer}', { older, newer }), cells));
  }

  async function rollBack(to) {
    const line = `table rollback ${to} ${word(name)} base=${version}`;
    const { events, cause } = await attempt(run(`${line} dry-run`));
    if (cause) return show(ofHistory, notice('bad', t('Nothing was applied'), h('p', {}, cause)));
    await confirm(ofHistory, {
      title: t('Bring back version {to} of {name}', { to, name }),
      details: effect(events),
      action: t('Roll back'),
      command: () => line,
    });
  }

  function versionsOf(versions) {
    const actions = row => {
      const older = versions[versions.indexOf(row) + 1];
      return h('div', { class: 'row-actions' },
        older ? button(t('Difference'), () => compare(older.version, row.version)) : null,
        row.version === version ? null : button(t('Roll back…'), () => rollBack(row.version), { needs: 'supervisor' }));
    };
    return firstRows(t('Newest first'), [
      { title: t('Version'), cell: row => String(row.version), number: true },
      { title: t('When'), cell: row => moment(row.at) },
      { title: t('By'), cell: row => [row.by, row['approved-by']].filter(Boolean).join(', ') || '—' },
      { title: t('Reason'), cell: row => h('span', { class: 'prose' }, row.reason ?? '') },
      { title: t('Actions'), cell: actions },
    ], versions, '');
  }

  fill(page.root,
    h('div', { class: 'desk shelf' },
      h('nav', { class: 'panel', 'aria-label': t('Rule tables') }, list),
      h('div', { class: 'desk' },
        h('section', { class: 'panel' },
          h('div', { class: 'desk-heading' }, h('h2', {}, name), button(t('Download'), download)), content),
        h('section', { class: 'panel' }, h('h2', {}, t('Upload')),
          h('form', { onsubmit: upload, oninput: () => show(ofUpload) },
            h('div', { class: 'fields upload' }, file.node, timing.at.node, timing.for.node),
            h('div', { class: 'toolbar' }, h('button', { type: 'submit' }, t('See the difference')))),
          ofUpload),
        h('section', { class: 'panel' }, h('h2', {}, t('History')), history, ofHistory))));
}

function rows(csv, { version, rows: total }) {
  const [titles, ...records] = parse(csv.replace(/^(#.*\r?\n)+/, ''));
  return firstRows(t('Version {version}; rows: {rows}', { version, rows: count(total) }),
    titles.map((title, i) => ({ title, cell: record => shown(record[i]) })), records, t('The table is empty.'));
}

/** The records of a CSV text as the venue writes one. */
function parse(csv) {
  const records = [[]];
  for (const [, quoted, plain, end] of csv.matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n)/g)) {
    records.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    if (end !== ',') records.push([]);
  }
  return records.slice(0, -1);
}
