// The last step before a change: what will happen, why, and the venue's answer.
import { ApiError, only, refusal, run, word } from './api.js';
import { announce, button, field, fill, h, modal } from './dom.js';
import { t } from './language.js';

/**
 * Asks, and if `check()` passes runs `command()`, or else `send(reason)` for what is more than a text.
 * `blame(rejected)` may name the field beside which a refusal belongs.
 * Resolves to the command's events, or to null if the operator thought better of it.
 */
export function confirmCommand({
  title, details, fields = [], action, tone = 'primary', command, check = () => true, blame = () => null,
  // The reason belongs on the first line, ahead of any attachment.
  send = why => run(command().replace(/$/m, () => ` reason=${word(why)}`)),
}) {
  const why = field(t('Reason'), { name: 'reason', hint: t('Kept in the audit trail, with your name.') });
  const problem = h('p', { class: 'error', role: 'alert' });
  const cancel = button(t('Cancel'), () => dialog.close());
  const submit = h('button', { type: 'submit', class: tone }, action ?? t('Confirm'));
  const dialog = modal(title, h('form', { onsubmit, novalidate: true },
    details, fields.map(each => each.node), why.node, problem, h('div', { class: 'actions' }, cancel, submit)));
  let events = null;
  let sending = false;

  async function onsubmit(event) {
    event.preventDefault();
    if (sending) return;
    fill(problem);
    const sound = check();
    if (!why.value()) why.error(t('Give a reason.'));
    if (!sound || why.value() === '') {
      dialog.querySelector('[aria-invalid=true]')?.focus();
      return;
    }
    sending = cancel.disabled = true;
    try {
      settle(await send(why.value()));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.away) say(t('No answer from the venue. The command may or may not have run: check the audit trail before you repeat it.'));
      else refuse(error.message);
    } finally {
      sending = cancel.disabled = false;
    }
  }

  function settle(answer) {
    if (refusal(answer)) return refuse(refusal(answer), blame(only(answer, 'rejected')[0]));
    events = answer;
    dialog.close();
    announce(outcome(answer));
  }

  /** The venue starts a complaint about a value with its key. */
  function refuse(cause, blamed) {
    const named = fields.find(each => cause.startsWith(`${each.input?.name}: `));
    const wrong = named ?? blamed;
    wrong?.error(named ? cause.slice(named.input.name.length + 2) : cause);
    wrong?.input.focus();
    say(wrong && dialog.open ? t('Nothing was applied.') : t('Refused: {cause}', { cause }));
  }

  /** The dialog may have been closed while the answer was on its way. */
  function say(message) {
    if (dialog.open) fill(problem, message);
    else announce(message);
  }

  dialog.addEventListener('cancel', event => sending && event.preventDefault());
  dialog.querySelector('input, select, textarea')?.focus();
  return new Promise(resolve => dialog.addEventListener('close', () => resolve(events)));
}

function outcome(events) {
  const waiting = events.find(event => event.event === 'change' && ['awaiting-approval', 'scheduled'].includes(event.status));
  if (waiting) {
    return waiting.status === 'awaiting-approval'
      ? t('Change {change} is not in force yet: it awaits approval.', waiting)
      : t('Change {change} is not in force yet: it is scheduled.', waiting);
  }
  // A repeat has none of the first answer's events, so the change may yet await approval or its time.
  if (events.some(event => event.event === 'repeated')) {
    return t('The venue took the command before its leader changed. The audit trail has the outcome.');
  }
  const applied = events.find(event => event.event === 'applied') ?? events.findLast(event => event.sequence);
  return applied?.sequence ? t('Done. It holds from sequence number {sequence}.', applied) : t('Done.');
}
