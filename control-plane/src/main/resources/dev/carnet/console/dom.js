// Builds the page. Text only ever goes in as text nodes, so nothing that a user typed can become markup.
import { can } from './api.js';
import { code, t } from './language.js';

const SHAPES = { ok: '●', warn: '▲', bad: '■', plain: '○' };
const ANNOUNCEMENT_MS = 10_000;

const handlers = new WeakMap();
/** Nodes that a view holds on to, for which `fill` must not put a look-alike. */
const held = new WeakSet();
let fields = 0;
let announcement;

export const h = (tag, attrs, ...children) => build(document.createElement(tag), attrs, children);

export const svg = (tag, attrs, ...children) =>
  build(document.createElementNS('http://www.w3.org/2000/svg', tag), attrs, children);

/**
 * Gives a node these children. Those already there are updated in place, so that focus and selection survive a refresh.
 * Form controls, empty containers, nodes that were filled themselves and those with another `data-key` go in as they are.
 */
export function fill(node, ...children) {
  held.add(node);
  update(node, nodes(children));
  return node;
}

export function table(caption, columns, rows, emptyText) {
  const aligned = column => (column.number ? 'number' : null);
  const line = row => h('tr', {}, columns.map(column => h('td', { class: aligned(column) }, column.cell(row))));
  const empty = h('tr', {}, h('td', { class: 'empty', colspan: columns.length }, emptyText));
  return h('table', {},
    caption ? h('caption', {}, caption) : null,
    h('thead', {}, h('tr', {}, columns.map(column => h('th', { scope: 'col', class: aligned(column) }, column.title)))),
    h('tbody', {}, rows.length ? rows.map(line) : empty));
}

/** Each shard counts its own changes and entries, so two rows may differ only in this. */
export const shardColumn = rows => (rows.some(row => row.shard) ? [{ title: t('Shard'), cell: row => row.shard }] : []);

export const badge = (text, tone = 'plain') => h('span', { class: `badge ${tone}`, 'data-shape': SHAPES[tone] }, text);

export function button(text, onclick, { needs, tone } = {}) {
  const barred = Boolean(needs) && !can(needs);
  const title = barred && t('Needs the role: {role}', { role: code(needs) });
  return h('button', { type: 'button', class: tone, disabled: barred, title, onclick }, text);
}

/** A button that turns a page, if there is one. */
export const turn = (text, possible, onclick) => h('button', { type: 'button', disabled: !possible, onclick }, text);

/** The pairs of a key and a value, less those with none. */
export const filled = values => Object.entries(values).filter(([, value]) => value || value === 0);

export const address = (view, values = {}) => `#/${view}?${new URLSearchParams(filled(values))}`;

export const link = (text, view, values) => h('a', { href: address(view, values) }, text);

/** A labelled control. An option is a string, `[value, text]` or `{value, text}`. */
export function field(label, { name, value = '', hint, type = 'text', options } = {}) {
  const id = `field-${++fields}`;
  const attrs = { id, name, autocomplete: 'off', 'aria-describedby': `${id}-error ${id}-hint` };
  const input = options ? h('select', attrs, options.map(option))
    : type === 'textarea' ? h('textarea', attrs)
    : h('input', { ...attrs, type, spellcheck: 'false' });
  const property = type === 'checkbox' ? 'checked' : 'value';
  if (value !== '' && value !== null) input[property] = value;
  const problem = h('span', { id: `${id}-error`, class: 'error', role: 'alert' });
  const node = h('div', { class: 'field' },
    h('label', { for: id }, label), input, problem, h('span', { id: `${id}-hint`, class: 'hint' }, hint));
  const error = text => {
    problem.textContent = text ?? '';
    input.setAttribute('aria-invalid', Boolean(text));
  };
  input.addEventListener('input', () => error(''));
  held.add(node);
  return { node, input, error, value: () => (type === 'checkbox' ? input.checked : input.value.trim()) };
}

/** Opens a modal dialog, which leaves the page when it closes. */
export function modal(title, ...children) {
  const dialog = h('dialog', { 'aria-label': title, onclose: () => dialog.remove() }, h('h2', {}, title), children);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Shows a message for a while, and has a screen reader say it. */
export function announce(text) {
  const announcer = document.getElementById('announcer');
  announcer.replaceChildren(h('p', {}, text));
  clearTimeout(announcement);
  announcement = setTimeout(() => announcer.replaceChildren(), ANNOUNCEMENT_MS);
}

function option(choice) {
  const [value, text] = Array.isArray(choice) ? choice : [choice.value ?? choice, choice.text ?? choice.label ?? choice];
  return h('option', { value }, text);
}

const absent = value => value === null || value === undefined || value === false;

const nodes = children => children.flat(Infinity).filter(child => !absent(child))
  .map(child => (child instanceof Node ? child : document.createTextNode(child)));

function build(node, attrs, children) {
  const own = {};
  for (const [name, value] of Object.entries(attrs ?? {})) {
    if (name.startsWith('on')) own[name.slice(2)] = value;
    else if (name.startsWith('aria-') && typeof value === 'boolean') set(node, name, value);
    else if (!absent(value)) set(node, name, value === true ? '' : value);
  }
  listen(node, own);
  nodes(children).forEach(child => node.append(child));
  if (node.matches('input, select, textarea, canvas, :is(div, section, tbody, dl, p, svg):empty')) held.add(node);
  return node;
}

function set(node, name, value) {
  // The page's security policy refuses a style attribute, and allows the same through the object model.
  if (name === 'style') node.style.cssText = value;
  else node.setAttribute(name, value);
}

function listen(node, own) {
  handlers.set(node, own);
  Object.keys(own).forEach(type => node.addEventListener(type, dispatch));
}

function dispatch(event) {
  handlers.get(event.currentTarget)[event.type]?.(event);
}

function update(parent, wanted) {
  const staying = new Set(wanted);
  let old = parent.firstChild;
  for (const node of wanted) {
    const next = old?.nextSibling ?? null;
    if (old !== node && (!old || staying.has(old))) {
      parent.insertBefore(node, old);
    } else if (old !== node && !alike(old, node)) {
      old.replaceWith(node);
      old = node.nextSibling;
    } else {
      if (old !== node) copy(node, old);
      old = next;
    }
  }
  while (old) {
    const next = old.nextSibling;
    old.remove();
    old = next;
  }
}

const alike = (old, node) =>
  old.nodeName === node.nodeName && !node.isConnected && !held.has(old) && !held.has(node)
  && old.dataset?.key === node.dataset?.key;

function copy(node, old) {
  if (node.nodeType === Node.TEXT_NODE) {
    if (old.data !== node.data) old.data = node.data;
    return;
  }
  // Whether a <details> is open is the reader's choice.
  old.getAttributeNames().filter(name => name !== 'open' && !node.hasAttribute(name))
    .forEach(name => old.removeAttribute(name));
  for (const { name, value } of node.attributes) {
    if (old.getAttribute(name) !== value) set(old, name, value);
  }
  listen(old, handlers.get(node) ?? {});
  update(old, [...node.childNodes]);
}
