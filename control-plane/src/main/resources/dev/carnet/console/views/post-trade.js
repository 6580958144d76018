// What the review desk, the settlement desk, alerts and the audit trail have in common.
import { address, button, field, filled, h, turn } from '../dom.js';
import { ApiError, refusal, run, venueNow, word } from '../api.js';
import { confirmCommand } from '../confirm.js';
import { date, decimal, price, t, time } from '../language.js';

/** The venue's date, as 2026-03-02. */
export const today = () => date(venueNow());

/** A time, after its date unless that is today's. */
export const moment = iso => date(iso) === today() ? time(iso) : `${date(iso)} ${time(iso)}`;

/** The keys that have a value, as a command takes them. */
export const keys = values => filled(values).map(([key, value]) => `${key}=${word(String(value))}`).join(' ');

/** Pairs of a name and a value; those with no value are left out. */
export const facts = pairs => h('dl', {class: 'facts'},
  pairs.filter(([, value]) => value).flatMap(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]));

/** Runs an inquiry made of what the user typed: `{events}`, or no events and the `problem` with it. */
export async function inquire(command) {
  try {
    const events = await run(command);
    const problem = refusal(events);
    return {events: problem ? [] : events, problem};
  } catch (error) {
    if (error instanceof ApiError && error.status === 400) {
      return {events: [], problem: error.message};
    }
    throw error;
  }
}

/** A field with `check()`, which explains beside it a value that does not match. */
function checked(label, options, pattern, complaint, spell = text => text) {
  const typed = field(label, options);
  const value = () => spell(typed.value());
  const check = () => {
    const blank = !value() && !typed.input.validity.badInput;
    const good = pattern.test(value()) || (blank && !options.required);
    typed.error(good ? '' : complaint);
    return good;
  };
  return {...typed, value, check};
}

export const priceField = (label, options) => checked(
  label, {...options, value: price(options.value)}, /^-?\d+(\.\d+)?$/, t('Enter a price, such as 120.25.'), decimal);

export const nameField = (label, options) =>
  checked(label, options, /^[^\s"=]+$/, t('Enter one name, with no space.'));

export const dateField = (label, options) =>
  checked(label, {...options, type: 'date'}, /^\d{4}-\d\d-\d\d$/, t('Enter a date, such as 2026-03-02.'));

const allGood = fields => fields.map(each => each.check?.() ?? true).every(Boolean);

/** Confirms a ruling once its fields are well formed. `blame` gives the field that each code of refusal is about. */
export const confirmRuling = ({fields = [], blame = {}, ...rest}) => confirmCommand({
  ...rest,
  fields,
  blame: rejected => blame[rejected.reason],
  check: () => allGood(fields),
});

/** A form whose values go into the view's address, so that a search can be kept or passed on. */
export function filters(view, fields, refresh) {
  const onsubmit = event => {
    event.preventDefault();
    if (!allGood(fields)) {
      return;
    }
    const next = address(view, Object.fromEntries(fields.map(each => [each.input.name, each.value()])));
    if (location.hash === next) {
      refresh();
    } else {
      location.hash = next;
    }
  };
  return h('form', {class: 'filters', role: 'search', novalidate: true, onsubmit},
    fields.map(each => each.node), h('button', {type: 'submit'}, t('Show')));
}

/** Pages of a list that the venue gives newest first. Each asks for a row more, to know if another follows. */
export function pages(size, numberOf, refresh) {
  const befores = [];
  return {
    keys: () => keys({before: befores.at(-1), limit: size + 1}),
    rows: all => all.slice(0, size),
    buttons: all => (befores.length > 0 || all.length > size) && h('div', {class: 'toolbar pages'},
      turn(t('Newer'), befores.length > 0, () => {
        befores.pop();
        refresh();
      }),
      turn(t('Older'), all.length > size, () => {
        const before = numberOf(all[size - 1]);
        if (befores.at(-1) !== before) {
          befores.push(before);
        }
        refresh();
      })),
  };
}

export const rule = (text, onclick, tone) => button(text, onclick, {needs: 'supervisor', tone});

export const problemNote = problem => problem ? h('p', {class: 'error', role: 'alert'}, problem) : null;
