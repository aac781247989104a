// Turns the remedies of a message into buttons.

import { button, h } from '../dom.js';
import { fieldNamed } from '../format.js';
import { draftOf, hooks, say } from '../state.js';
import { columnLabel, isSingle, modeOf } from './payload.js';
import { keyOf } from './reading-options.js';

/** @typedef {{ id: string, store: Texts, key: string, value: string, reveal?: () => void }} Target */

/**
 * A button that applies each remedy which has its value, and one that leads to the control of each that needs the user's.
 * @param {Scene} scene @param {string} id @param {Remedy[]} [remedies] @returns {Child}
 */
export function remedyButtons(scene, id, remedies = []) {
  const distinct = [...new Map(remedies.map((remedy) => [remedy.text, remedy])).values()];
  const buttons = distinct.flatMap((remedy, index) => {
    const target = remedy.action !== 'review' && targetOf(scene, remedy);
    if (!target) return [];
    return remedy.action === 'give'
      ? [button(`${id}-remedy-${index}`, say(`Use ${remedy.text}`, `采用${remedy.text}`), () => apply(target))]
      : [button(`${id}-remedy-${index}`, say(`Go to ${remedy.text}`, `前往${remedy.text}`), () => goTo(target), 'quiet')];
  });
  return buttons.length > 0 && h('span', { class: 'actions remedies' }, buttons);
}

/** @param {Target} target */
function apply(target) {
  target.store[target.key] = target.value;
  target.reveal?.();
  hooks.redraw();
  focus(target.id);
}

/** @param {Target} target */
function goTo(target) {
  target.reveal?.();
  if (!document.getElementById(target.id)) hooks.redraw();
  focus(target.id);
}

/** @param {string} id */
function focus(id) {
  const control = document.getElementById(id);
  control?.closest('details')?.setAttribute('open', '');
  control?.focus();
}

/** Where on the page a remedy goes; null if nowhere. @param {Scene} scene @param {Remedy} remedy @returns {Target | null} */
function targetOf(scene, { action, option, value }) {
  const draft = draftOf(scene);
  const [name, ...rest] = value.split('=');
  const given = rest.join('=');
  if (option === 'set') {
    const field = fieldNamed(scene.inputs, name);
    const store = modeOf(scene) === 'form' ? draft.texts : draft.common;
    return field && isSingle(field) ? { id: `in-${name}`, store, key: name, value: given } : null;
  }
  if (option === 'column') {
    const reveal = () => draft.moreColumns = [...new Set(draft.moreColumns).add(name)];
    const isKnown = action === 'give' || columnLabel(scene, name);
    return isKnown && modeOf(scene) !== 'form' ? { id: `column-${name}`, store: draft.columns, key: name, value: given, reveal } : null;
  }

  const key = keyOf(option);
  return document.getElementById(`option-${key}`) ? { id: `option-${key}`, store: draft.options, key, value: value || 'true' } : null;
}
