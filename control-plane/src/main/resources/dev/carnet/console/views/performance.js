// The node's latency and the device's cycles, from /metrics.
import { text } from '../api.js';
import { fill, h, svg, table } from '../dom.js';
import { count, price, t } from '../language.js';

const SECONDS_KEPT = 120;
const HEIGHT = 90;
const WIDTH = 480;

const quantile = (name, share) => `${name}{quantile="${share}"}`;
const micros = ns => t('{value} µs', { value: price((ns / 1000).toFixed(1)) });

function parse(metrics) {
  return new Map(metrics.split('\n')
    .filter(line => line && !line.startsWith('#'))
    .map(line => [line.slice(0, line.lastIndexOf(' ')), Number(line.slice(line.lastIndexOf(' ')))]));
}

function percentiles(samples) {
  const rows = [[t('Median'), '0.5'], [t('99th percentile'), '0.99'], [t('99.9th percentile'), '0.999'], [t('Longest'), '1']];
  const cell = (name, written) => ([, share]) => written(samples.get(quantile(name, share)) ?? 0);
  return table('', [
    { title: t('Percentile'), cell: ([name]) => name },
    { title: t('In the node'), cell: cell('carnet_node_latency_ns', micros), number: true },
    { title: t('Device cycles'), cell: cell('carnet_device_cycles', count), number: true },
  ], rows, '');
}

function counters(samples) {
  return [
    [t('Device cycles in all'), 'carnet_device_cycles_total'],
    [t('Journal records'), 'carnet_journal_records_total'],
    [t('Sessions'), 'carnet_sessions'],
    [t('Requests over the rate limit'), 'carnet_session_rate_limited_total'],
    [t('Feed messages'), 'carnet_feed_messages_total'],
  ].filter(([, name]) => samples.has(name))
    .map(([title, name]) => [h('dt', {}, title), h('dd', {}, count(samples.get(name)))]);
}

function trend(title, values, written) {
  const peak = Math.max(...values, 0);
  const points = values.map((value, i) =>
    `${WIDTH - (values.length - 1 - i) * (WIDTH / SECONDS_KEPT)},${HEIGHT - 2 - (value / (peak || 1)) * (HEIGHT - 10)}`);
  return h('section', { class: 'panel' },
    h('h2', {}, title),
    h('p', {}, h('strong', {}, values.length ? written(values.at(-1)) : '–'), ' ',
      h('span', { class: 'muted' }, t('peak of the last two minutes: {value}', { value: written(peak) }))),
    svg('svg', { class: 'chart', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': title },
      svg('rect', { class: 'plot', width: WIDTH, height: HEIGHT }),
      svg('polyline', { class: 'last', points: points.join(' ') })));
}

export default function (page) {
  const body = h('div', { class: 'performance' });
  const rates = [];
  const tails = [];
  let before;
  page.root.append(body);

  page.every(1000, async () => {
    const samples = parse(await text('/metrics'));
    const now = { records: samples.get('carnet_journal_records_total'), ms: performance.now() };
    const tail = samples.get(quantile('carnet_node_latency_ns', '0.99'));
    if (tail === undefined) {
      fill(body, h('p', {}, t('The node runs in another process, so its figures are not here.')));
      return;
    }
    if (before && now.records >= before.records) {
      rates.push(Math.round(((now.records - before.records) * 1000) / (now.ms - before.ms)));
    }
    before = now;
    tails.push(tail);
    [rates, tails].forEach(values => values.splice(0, values.length - SECONDS_KEPT));
    fill(body,
      h('section', { class: 'panel' }, h('h2', {}, t('Time a command')), percentiles(samples),
        h('p', { class: 'muted' },
          t('Over the last seconds, from the journal’s stamp to the last event. Without a card, cycles are simulated.'))),
      h('section', { class: 'panel' }, h('h2', {}, t('Counters')), h('dl', { class: 'facts' }, counters(samples))),
      trend(t('Inputs a second'), rates, count),
      trend(t('99th percentile in the node'), tails, micros));
  });
}
