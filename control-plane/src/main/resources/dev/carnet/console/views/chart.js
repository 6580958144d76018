// The day's prices, with the bands that held at each time.
import { h, svg } from '../dom.js';
import { price, t, time } from '../language.js';

const WIDTH = 720;
const HEIGHT = 250;
const PLOT = { left: 8, right: WIDTH - 104, top: 10, bottom: HEIGHT - 24 };
const SHORTEST_MS = 60_000;
const LABEL_HEIGHT = 13;
const EDGES = [['x-high', 'X'], ['y-high', 'Y'], ['y-low', 'Y'], ['x-low', 'X']];

const scale = (from, to, start, end) => value => start + ((value - from) / (to - from)) * (end - start);
const isOn = limit => limit !== undefined;

/** The trades' own range or, to show the bands, the latest of those as well. */
function extent(candles, latest, zoom) {
  const prices = candles.flatMap(candle => [Number(candle.low), Number(candle.high)]);
  const band = zoom === 'y' && isOn(latest['y-low']) ? 'y' : 'x';
  if (zoom !== 'trades' || !prices.length) {
    prices.push(Number(latest[`${band}-low`]), Number(latest[`${band}-high`]));
  }
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const margin = Math.max((high - low) * 0.08, Number(latest.tick));
  return [low - margin, high + margin];
}

function steps(held, key, x, y) {
  return held.map((bands, i) => {
    const end = i + 1 < held.length ? x(Date.parse(held[i + 1].from)) : PLOT.right;
    const joined = i > 0 && isOn(held[i - 1][key]);
    return isOn(bands[key]) ? `${joined ? 'L' : 'M'}${x(Date.parse(bands.from))},${y(Number(bands[key]))}H${end}` : '';
  }).join('');
}

/** Labels at the right edge, each pushed down until it clears the one above. */
function labels(wanted, y) {
  let lowest = -Infinity;
  return wanted
    .filter(([, at]) => isOn(at) && y(at) >= PLOT.top && y(at) <= PLOT.bottom)
    .sort((one, other) => other[1] - one[1])
    .map(([name, at]) => {
      lowest = Math.max(y(at) + 4, lowest + LABEL_HEIGHT);
      return svg('text', { x: PLOT.right + 6, y: lowest }, `${price(at)} ${name}`);
    });
}

/** `zoom` is `trades`, `y` or `x`; `latest` is the instrument's `watch` event. */
export function chart(candles, held, latest, zoom) {
  const endMs = Date.parse(latest.time);
  const startMs = Math.min(endMs - SHORTEST_MS, Date.parse(candles[0]?.at ?? held[0]?.from ?? latest.time));
  const along = scale(startMs, endMs, PLOT.left, PLOT.right);
  const x = ms => Math.max(PLOT.left, along(ms));
  const y = scale(...extent(candles, latest, zoom), PLOT.bottom, PLOT.top);
  const at = candle => x(Date.parse(candle.at));
  const line = candles.map((candle, i) => (i ? `H${at(candle)}V${y(candle.last)}` : `M${at(candle)},${y(candle.last)}`));
  const box = { x: PLOT.left, y: PLOT.top, width: PLOT.right - PLOT.left, height: PLOT.bottom - PLOT.top };
  const ticks = [[0, 'start'], [0.5, 'middle'], [1, 'end']].map(([share, anchor]) => {
    const ms = startMs + share * (endMs - startMs);
    return svg('text', { x: x(ms), y: HEIGHT - 6, 'text-anchor': anchor }, time(ms));
  });
  return [
    svg('svg', { class: 'chart', viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': t('Prices and bands today') },
      svg('rect', { class: 'plot', ...box }),
      svg('svg', { ...box, viewBox: Object.values(box).join(' ') },
        svg('path', { class: 'control', d: steps(held, 'control', x, y) }),
        EDGES.map(([key, name]) => svg('path', { class: name.toLowerCase(), d: steps(held, key, x, y) })),
        svg('path', { class: 'range', d: candles.map(candle => `M${at(candle)},${y(candle.low)}V${y(candle.high)}`).join('') }),
        svg('path', { class: 'last', d: candles.length ? `${line.join('')}H${PLOT.right}` : '' })),
      labels([...EDGES.map(([key, name]) => [name, latest[key]]), [t('control'), latest.control], [t('last'), latest.last]], y),
      ticks),
    candles.length ? null : h('p', { class: 'muted' }, t('No trade today.')),
  ];
}
