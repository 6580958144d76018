// Changes that wait for approval, for their time or for their end.
import { only, operator, run, word } from '../api.js';
import { confirmCommand } from '../confirm.js';
import { badge, button, field, fill, h, shardColumn, table } from '../dom.js';
import { t } from '../language.js';
import { attempt, effect, facts, moment, notice, outcome } from './effect.js';

// Each shard counts its own changes.
const named = ({ change, shard }) => (shard ? `${change} shard=${word(shard)}` : change);

const STATUSES = {
  'awaiting-approval': ['Awaiting approval', 'warn'],
  scheduled: ['Scheduled', 'plain'],
  'in-force': ['In force for a time', 'ok'],
};

const LEVELS = {
  off: 'No change needs a second operator',
  tables: 'A change of tables needs a second operator',
  all: 'A change of tables or of limits needs a second operator',
};

export default function (page) {
  const [pending, policy, result] = [h('div', {}), h('p', {}), h('div', {})];
  let level = 'off';

  const refresh = page.every(1000, async () => {
    const changes = only(await run('changes'), 'change');
    [{ level }] = only(await run('approval'), 'approval');
    fill(policy, t(LEVELS[level]));
    fill(pending, table(t('Pending changes'), [
      { title: t('Change'), cell: row => row.change },
      ...shardColumn(changes),
      { title: t('Status'), cell: row => badge(t(STATUSES[row.status][0]), STATUSES[row.status][1]) },
      { title: t('Command'), cell: row => h('code', { class: 'prose' }, brief(row.command)) },
      { title: t('Reason'), cell: row => h('span', { class: 'prose' }, row.reason ?? '') },
      { title: t('By'), cell: row => [row.by, row['approved-by']].filter(Boolean).join(', ') },
      { title: t('Starts'), cell: row => moment(row.at) },
      { title: t('Lapses'), cell: row => moment(row.until) },
      { title: t('Actions'), cell: actions },
    ], changes, t('No change is pending.')));
  });

  const actions = change => h('div', { class: 'row-actions' },
    change.status === 'awaiting-approval' ? button(t('Approve…'), () => approve(change), { needs: 'supervisor' }) : null,
    button(t('Withdraw…'), () => withdraw(change), { needs: 'operator' }));

  async function confirm(options, told) {
    const events = await confirmCommand(options);
    if (events) fill(result, told(events));
    refresh();
  }

  /** The approver sees what the change would do now, which may not be what it would have done when it was given. */
  async function approve(change) {
    const { events, cause } = await attempt(run(`approve ${named(change)} dry-run`));
    await confirm({
      title: t('Approve change {change}', change),
      details: [
        origin(change),
        cause ? notice('bad', t('It would be refused now'), h('p', {}, cause)) : effect(events),
        change.by === operator().operator ? notice('warn', t('It is your own, so another supervisor must approve it')) : null,
      ],
      action: t('Approve the change'),
      command: () => `approve ${named(change)}`,
    }, outcome);
  }

  const withdraw = change => confirm({
    title: t('Withdraw change {change}', change),
    details: [origin(change), h('p', {}, t(change.status === 'in-force' ? 'The values that it replaced come back now.' : 'It will never start.'))],
    action: t('Withdraw the change'),
    command: () => `withdraw ${named(change)}`,
  }, () => notice('ok', t('Change {change} is withdrawn', change)));

  function changeLevel() {
    const options = Object.entries(LEVELS).map(([value, words]) => [value, t(words)]);
    const choice = field(t('Approval level'), { name: 'level', value: level, options });
    confirm({
      title: t('Approval level'),
      details: h('p', {}, t('Lowering the level needs approval too, so make a second supervisor before raising it.')),
      fields: [choice],
      action: t('Set the level'),
      command: () => `approval ${word(choice.value())}`,
    }, outcome);
  }

  fill(page.root,
    h('div', { class: 'desk' },
      h('section', { class: 'panel' }, result, pending),
      h('section', { class: 'panel' }, h('h2', {}, t('Approval level')), policy,
        button(t('Change the level…'), changeLevel, { needs: 'admin' }))));
}

/** A command without the words that have columns of their own, or that only guard it. */
const brief = (command = '') => command.replace(/ (reason|base)=("[^"]*"|\S+)/g, '').replaceAll('"', '');

const origin = change => facts([[t('Command'), brief(change.command)], [t('By'), change.by], [t('Reason'), change.reason]]);
