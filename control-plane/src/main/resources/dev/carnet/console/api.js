// The console's only way to the venue: its public HTTP API.
import { t } from './language.js';

const ROLES = ['viewer', 'operator', 'supervisor', 'admin'];
const TOKEN = 'carnet.token';
const PATIENCE_MS = 30_000;
const PULSE_PATIENCE_MS = 5_000;
const ELECTION_MS = 15_000;
const AGAIN_MS = 200;

/** This page's own address, then those of the other members of its cluster, and the one that is being called. */
let origins = [location.origin];
let origin = location.origin;
let standing = null;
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

/** In a cluster, a command is sent again until a leader answers. Its key makes it take effect once. */
export async function run(command) {
  const key = crypto.getRandomValues(new BigUint64Array(2)).join('-');
  let end;
  for (;;) {
    try {
      return await (await request('POST', '/api/commands', command, PATIENCE_MS, { 'Idempotency-Key': key })).json();
    } catch (error) {
      end ??= performance.now() + ELECTION_MS;
      if (!error.away || !member() || performance.now() > end) throw error;
      await new Promise(resolve => setTimeout(resolve, AGAIN_MS));
    }
  }
}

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

/** The last `status` of the cluster's member that is being called; null for a standalone venue. */
export const member = () => (standing?.member === undefined ? null : standing);

/** Whether the member that served this page has been left for another. */
export const hasMoved = () => origin !== location.origin;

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
  if (standing === null || member()) await askMember();
  [me] = await (await request('GET', '/api/whoami', undefined, PULSE_PATIENCE_MS)).json();
  clock = { venue: Date.parse(me.time), here: performance.now() };
  return me;
}

async function askMember() {
  if (hasMoved()) {
    fetch('/health', { signal: AbortSignal.timeout(PULSE_PATIENCE_MS) }).then(answer => {
      if (answer.ok) origin = location.origin;
    }, () => {});
  }
  const asked = origin;
  [standing] = await (await request('GET', '/api/status', undefined, PULSE_PATIENCE_MS)).json();
  if (standing.cause) {
    leave(asked);
    throw new ApiError(503, standing.cause);
  }
}

/** Several calls may fail together, and must not skip a member. */
function leave(failed) {
  if (origin === failed) origin = origins[(origins.indexOf(failed) + 1) % origins.length];
}

/** The venue's answer, once all of it has come. */
export async function request(method, path, body, patience = PATIENCE_MS, headers = {}) {
  const asked = origin;
  let answer, content;
  try {
    answer = await fetch(asked + path, {
      method,
      headers: { ...headers, Authorization: `Bearer ${sessionStorage.getItem(TOKEN)}` },
      body,
      signal: AbortSignal.timeout(patience),
    });
    content = await answer.arrayBuffer();
  } catch {
    leave(asked);
    throw new ApiError(0, t('The venue does not answer.'));
  }
  // Only the first list, since the page's security policy names the members as they were when it was served.
  if (standing === null) {
    origins = [...new Set([location.origin, ...(answer.headers.get('Carnet-Members')?.split(' ') ?? [])])];
  }
  const whole = new Response(content);
  if (answer.ok) return whole;
  const json = answer.headers.get('Content-Type') === 'application/json';
  throw new ApiError(answer.status, json ? (await whole.json()).error : `HTTP ${answer.status}`);
}
