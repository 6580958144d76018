// Shortcuts. They only move about: none changes the venue.
import { button, h, modal, table } from './dom.js';
import { t } from './language.js';
import { VIEWS } from './router.js';

export function takeShortcuts(signal) {
  let previous = '';
  addEventListener('keydown', event => {
    const typing = event.target.closest('input, select, textarea, dialog');
    if (typing || event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    const view = previous === 'g' && VIEWS.find(each => each.key === key);
    previous = key;
    if (view) location.hash = `#/${view.name}`;
    else if (key === '?') showShortcuts();
    else if (key === '/') document.querySelector('main input')?.focus();
    else return;
    event.preventDefault();
  }, { signal });
}

export function showShortcuts() {
  const shortcuts = [
    ...VIEWS.map(view => [['g', view.key], view.title]),
    [['/'], t('The first field of the view')],
    [['?'], t('This list')],
    [[t('Esc')], t('Close a dialog, and change nothing')],
  ];
  const columns = [
    { title: t('Keys, one after the other'), cell: ([keys]) => keys.map(key => h('kbd', {}, key)) },
    { title: t('Effect'), cell: ([, effect]) => effect },
  ];
  const dialog = modal(t('Shortcuts'), table(null, columns, shortcuts),
    h('div', { class: 'actions' }, button(t('Close'), () => dialog.close())));
}
