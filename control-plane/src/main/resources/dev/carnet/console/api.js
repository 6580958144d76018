// The console's only way to the venue: its public HTTP API.
import { t } from './language.js';

const ROLES = ['viewer', 'operator', 'supervisor', 'admin'];
const TOKEN = 'carnet.token';
const PATIENCE_MS = 30_000;
const PULSE_PATIENCE_MS = 5_000;

let me = null;
let clock = { venue: Date.now(), here: performance.now() };

/** `status` is the HTTP status, or 0 if there was no answer. */
export class ApiError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }

  /** Whether the venue, and not the request, is at fault. */
  get away() {
    return [0, 502, 503, 504].includes(this.status);
  }
}

export const run = async command => (await request('POST', '/api/commands', command)).json();

export const text = async path => (await request('GET', path)).text();

/** A value as one word of a command, whatever it holds. The language has no way to write a quotation mark. */
export const word = value => `"${String(value).replace(/["“”]/g, "'").replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}"`;

export const only = (events, kind) => events.filter(event => event.event === kind);

export function refusal(events) {
  const [rejected] = only(events, 'rejected');
  return rejected ? rejected.cause ?? rejected.reason : null;
}

export const can = role => me !== null && ROLES.indexOf(me.role) >= ROLES.indexOf(role);

/** Who is signed in, as `{operator, role}`, or null. */
export const operator = () => me;

export const venueNow = () => clock.venue + (performance.now() - clock.here);

export const hasToken = () => sessionStorage.getItem(TOKEN) !== null;

export function keepToken(token) {
  sessionStorage.setItem(TOKEN, token);
}

export function forgetToken() {
  sessionStorage.removeItem(TOKEN);
  me = null;
}

/** Asks the venue who holds the token, and sets the clock by its answer. */
export async function identify() {
  [me] = await (await request('GET', '/api/whoami', undefined, PULSE_PATIENCE_MS)).json();
  clock = { venue: Date.parse(me.time), here: performance.now() };
  return me;
}

/** The venue's answer, once all of it has come. */
export async function request(method, path, body, patience = PATIENCE_MS) {
  let answer, content;
  try {
    answer = await fetch(path, {
      method,
      headers: { Authorization: `Bearer ${sessionStorage.getItem(TOKEN)}` },
      body,
      signal: AbortSignal.timeout(patience),
    });
    content = await answer.arrayBuffer();
  } catch {
    throw new ApiError(0, t('The venue does not answer.'));
  }
  const whole = new Response(content);
  if (answer.ok) return whole;
  const json = answer.headers.get('Content-Type') === 'application/json';
  throw new ApiError(answer.status, json ? (await whole.json()).error : `HTTP ${answer.status}`);
}
