// English and Canadian French. The English text is the key to the French.
const CHOICE = 'carnet.language';
const TABLES = ['codes', 'market', 'instrument', 'desks', 'post-trade', 'shell'];

export const french = (localStorage.getItem(CHOICE) ?? navigator.language).startsWith('fr');
export const locale = french ? 'fr-CA' : 'en-CA';

const tables = french ? await Promise.all(TABLES.map(name => import(`./french/${name}.js`))) : [];
const words = new Map(tables.flatMap(table => Object.entries(table.default)));
const counts = new Intl.NumberFormat(locale);
const clock = new Intl.DateTimeFormat('en-GB', { timeZone: 'America/Toronto', timeStyle: 'medium' });
const calendar = new Intl.DateTimeFormat('fr-CA', { timeZone: 'America/Toronto', dateStyle: 'short' });

const blank = value => value === undefined || value === null || value === '';

export function switchLanguage() {
  localStorage.setItem(CHOICE, french ? 'en' : 'fr');
  location.reload();
}

export const t = (english, values = {}) =>
  (words.get(english) ?? english).replace(/\{([\w-]+)\}/g, (place, name) => values[name] ?? place);

/** Words for a code: `OUTSIDE_X` is "Outside X". A French table may list either. */
export function code(name) {
  if (blank(name)) return '';
  const english = name.toLowerCase().replace(/[_-]/g, ' ').replace(/^.|\b[xy]\b/g, letter => letter.toUpperCase());
  return words.get(name) ?? t(english);
}

/** A price keeps the venue's digits: it never passes through a floating-point number. */
export const price = text => (blank(text) ? '' : french ? String(text).replace('.', ',') : String(text));

/** A number as it was typed, in the venue's spelling. */
export const decimal = typed => (french ? typed.replace(',', '.') : typed);

export const count = n => (blank(n) ? '' : counts.format(n));

/** Milliseconds. The venue writes some times with no offset: those are Montréal's, wherever the browser is. */
export function instant(moment) {
  if (typeof moment !== 'string' || /(Z|[+-]\d\d:\d\d)$/.test(moment)) return new Date(moment).getTime();
  const summer = Date.parse(`${moment}-04:00`);
  return clock.format(summer).startsWith(moment.slice(11, 13)) ? summer : Date.parse(`${moment}-05:00`);
}

/** The time of day in Montréal, of an ISO time or of milliseconds. */
export const time = moment => (blank(moment) ? '' : clock.format(instant(moment)));

export const date = moment => (blank(moment) ? '' : calendar.format(instant(moment)));
