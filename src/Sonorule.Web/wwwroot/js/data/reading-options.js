import { dropDown, labelled, textBox } from '../controls.js';
import { button, chooseFiles, fold, h } from '../dom.js';
import { calibrators, draftOf, hooks, layouts, say } from '../state.js';
import { hasRecording, mappable, takesLog } from './payload.js';

/** The key of a request and of a draft for an option: `date-order` is `date_order`. @param {string} option */
export const keyOf = (option) => option.replaceAll('-', '_');

/** What settles how a file is read. The server names the controls, since its messages speak of them. @param {Scene} scene */
export function readingOptions(scene) {
  const [draft, { controls }, procedure] = [draftOf(scene), scene.forms, scene.procedure.name];
  const detected = say('Detected', '自动识别');

  /** @param {string} name @param {string} [placeholder] */
  function option(name, placeholder = detected) {
    const [key, { label, choices }] = [keyOf(name), controls[name]];
    const input = Object.keys(choices).length === 0 ? textBox(draft.options, key, { placeholder })
      : dropDown(draft.options, key, Object.entries({ '': detected, ...choices }), {});
    return labelled(`option-${key}`, label, input);
  }

  if (hasRecording(scene)) {
    return h('div', { class: 'fields' },
      option('calibration', calibrators.has(procedure) ? say('The calibrator’s level', '声校准器的声级')
        : say('Level at full scale', '满量程正弦信号的声级')),
      attachment('option-calibrator', controls.calibrator.label, calibrators, procedure, '.wav'),
      option('channel', say('From 1', '从 1 起')),
      option('resolution', say('Default: 3', '默认：3')));
  }

  // A log may also give a list of levels.
  const mayBeLog = takesLog(scene) || scene.inputs.some((field) => field.type === 'list');
  return fold('reading', say('How the file is read', '文件读取方式'),
    h('div', { class: 'fields' },
      option('sheet', say('Detected; * for all', '自动识别；* 为全部')),
      ['encoding', 'separator', 'decimal', 'date-order'].map((name) => option(name)),
      option('layout', say('By name', '版式名称')),
      attachment('layout-file', say('Layout file', '版式文件'), layouts, procedure, '.yaml,.yml'),
      mayBeLog && [
        option('stamps'),
        option('interval', say('e.g. 1s, 10min', '如 1s、10min')),
        option('time-zone', say('e.g. +08:00', '如 +08:00')),
        option('start-date', say('yyyy-mm-dd', '年-月-日')),
        option('skip-bad-rows'),
      ]),
    h('h3', {}, controls.column.label),
    h('p', { class: 'hint' }, say('A heading or a column’s letter; “none” if no column holds it.', '填写列名或列号；没有这样的列则填 none。')),
    h('div', { class: 'fields' }, mappable(scene).map(([name, label]) =>
      labelled(`column-${name}`, label, textBox(draft.columns, name, { placeholder: detected })))));
}

/**
 * A file that goes with the data.
 * @param {string} id @param {string} label @param {Map<string, File>} store @param {string} procedure @param {string} accept
 */
function attachment(id, label, store, procedure, accept) {
  /** @param {File[]} chosen */
  async function take([file]) {
    if (file) store.set(procedure, new File([await file.arrayBuffer()], file.name));
    else store.delete(procedure);
    hooks.redraw();
  }

  const name = store.get(procedure)?.name;
  const change = name ? button(id, say('Remove', '移除'), () => take([]))
    : button(id, say('Choose…', '选择文件…'), () => chooseFiles(take, { accept }));
  return labelled(id, label, change, name);
}
