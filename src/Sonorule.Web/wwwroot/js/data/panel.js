import { detailsOf, download } from '../api.js';
import { caption, control, errorSlot, labelled, showError, textArea, textBox } from '../controls.js';
import { announce, button, chooseFiles, fold, h, segments } from '../dom.js';
import { draftOf, files, hooks, referenceOf, say } from '../state.js';
import { bandGrid } from './band-grid.js';
import { cellsOf, isOneCell } from './cells.js';
import { isBanded, isSingle, isTabular, modeOf, takesLog, typed } from './payload.js';
import { readingOptions } from './reading-options.js';
import { rowGrid } from './row-grid.js';

/** The parts of each draft that a click or a paste has replaced, the latest last. @type {WeakMap<Draft, Partial<Draft>[]>} */
const replaced = new WeakMap();

/** Where the user types, pastes or drops their data. @param {Scene} scene @param {() => unknown} submit @returns {Child} */
export function dataPanel(scene, submit) {
  const [draft, mode] = [draftOf(scene), modeOf(scene)];
  /** @type {[string, string][]} */
  const modes = [['form', say('Type', '填写')], ['paste', say('Paste a table', '粘贴表格')], ['file', say('File', '导入文件')]];
  const example = scene.forms.procedures[scene.procedure.name].example;
  const last = historyOf(draft).at(-1);
  const canUndo = last && (mode === 'form' || (mode === 'paste' && 'pasted' in last));
  return [
    h('div', { class: 'panel-head' }, h('h2', { id: 'data-title' }, say('Measurements', '测量数据')),
      segments('mode', say('How to give the data', '数据输入方式'), modes.slice(takesLog(scene) ? 1 : 0), mode, (chosen) => {
        draft.mode = chosen;
        hooks.redraw();
      })),
    h('form', {
      novalidate: true,
      onsubmit: (/** @type {Event} */ event) => {
        event.preventDefault();
        submit();
      },
    },
    mode === 'form' ? typedFields(scene) : tableFields(scene),
    h('div', { class: 'actions' },
      h('button', { id: 'submit', class: 'primary' }, say('Evaluate', '计算')),
      mode === 'form' && example && button('example', say('Try an example', '填入示例'), () => replace(draft, typed(scene, example))),
      mode === 'form' && button('clear', say('Clear', '清空'), () => replace(draft, typed(scene, {}))),
      !takesLog(scene) && mode !== 'form' && button('template', say('Download a blank sheet', '下载空白表格'), () =>
        download(`api/packs/${referenceOf(scene.pack)}/${scene.procedure.name}/template`, 'xlsx').catch((error) => showError('source', detailsOf(error).detail))),
      canUndo && button('undo', say('Undo', '撤销'), () => undo(draft), 'quiet'))),
    reportDetails(scene),
  ];
}

/** Takes dropped or chosen files in place of the last ones. @param {Scene} scene @param {File[]} chosen */
export async function takeFiles(scene, chosen) {
  if (chosen.length === 0) return;
  const megabytes = Math.floor(scene.forms.upload_bytes / 2 ** 20);
  const fits = chosen.reduce((bytes, file) => bytes + file.size, 0) < scene.forms.upload_bytes;

  // A copy, since the browser will not read a file again once Excel has saved over it.
  const copies = fits ? await Promise.all(chosen.map(async (file) => new File([await file.arrayBuffer()], file.name))).catch(() => null) : null;
  files.set(scene.procedure.name, copies ?? []);
  draftOf(scene).mode = 'file';
  hooks.redraw();
  if (copies) return;
  showError('pick', fits ? say('That cannot be read. Choose a file, not a folder.', '无法读取。请选择文件，而不是文件夹。')
    : say(`The workbench takes up to ${megabytes} MB. Split the file, or use the command line.`, `工作台最多可处理 ${megabytes} MB。请拆分文件，或改用命令行。`));
}

/** Remembers the draft, so that Undo can bring it back. @param {Draft} draft @param {Partial<Draft>} change */
function replace(draft, change) {
  historyOf(draft).push(Object.fromEntries(Object.entries(draft).filter(([key]) => key in change)));
  Object.assign(draft, change);
  hooks.redraw();
}

/** @param {Draft} draft */
function undo(draft) {
  Object.assign(draft, historyOf(draft).pop());
  hooks.redraw();
  (document.getElementById('undo') ?? document.getElementById('submit'))?.focus();
}

/** @param {Draft} draft */
function historyOf(draft) {
  const steps = replaced.get(draft) ?? [];
  replaced.set(draft, steps);
  return steps;
}

/** The site, instrument and so on, which only a report shows. @param {Scene} scene */
function reportDetails(scene) {
  return fold('details', say('Report details', '报告信息'),
    h('p', { class: 'hint' }, say('What you leave empty is a blank to fill in on the printed report.', '未填写的项目在报告中留空，可打印后手工填写。')),
    h('div', { class: 'fields' }, scene.forms.procedures[scene.procedure.name].details.map((item) =>
      labelled(`detail-${item.name}`, item.label, textBox(draftOf(scene).details, item.name, { 'data-keeps-result': true }), item.hint ?? undefined))));
}

/** @param {Scene} scene */
function typedFields(scene) {
  const draft = draftOf(scene);

  // Cells that no grid has placed are a table of records, which the server's readers know better.
  /** @param {ClipboardEvent} event */
  function paste(event) {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (event.defaultPrevented || event.target instanceof HTMLTextAreaElement || isOneCell(cellsOf(pasted))) return;
    event.preventDefault();
    replace(draft, { mode: 'paste', pasted });
    document.getElementById('source')?.focus();
    announce(say('The cells were pasted as a table.', '已按表格粘贴。'));
  }

  /** @param {Field} field */
  function fieldFor(field) {
    if (isBanded(field)) return bandGrid(field, draft, scene.forms.procedures[scene.procedure.name].bands[field.name], (change) => replace(draft, change));
    if (isTabular(field)) return rowGrid(field, draft, (change) => replace(draft, change));
    const input = isSingle(field) ? control(field, draft.texts, field.name, { 'aria-required': String(!field.optional) })
      : textArea(draft.texts, field.name, { placeholder: say('Paste two columns: frequency (Hz) and level', '粘贴两列：频率（Hz）和声级') });
    const part = labelled(`in-${field.name}`, caption(field.label, field.unit, !field.optional), input, field.description);
    part.classList.toggle('wide', !isSingle(field));
    return part;
  }

  return h('div', { class: 'fields', onpaste: paste }, scene.inputs.map(fieldFor));
}

/** @param {Scene} scene @returns {Child} */
function tableFields(scene) {
  const draft = draftOf(scene);
  const common = h('div', { class: 'fields' }, scene.inputs.filter(isSingle).map((field) => takesLog(scene)
    ? labelled(`in-${field.name}`, caption(field.label, field.unit, !field.optional), control(field, draft.common, field.name, {}), field.description)
    : labelled(`in-${field.name}`, caption(field.label, field.unit), control(field, draft.common, field.name, {}, say('As in the table', '按表格')))));
  const shared = fold('common', scene.forms.controls.set.label, common);
  shared.open = Object.values(draft.common).some(Boolean);
  return [
    modeOf(scene) === 'file' ? filePicker(scene) : labelled('source', say('Cells from Excel, with their headings', '从 Excel 复制的单元格（含表头）'),
      textArea(/** @type {Texts} */ (/** @type {unknown} */ (draft)), 'pasted', {})),
    common.childElementCount > 0 && (takesLog(scene) ? common : shared),
    readingOptions(scene),
  ];
}

/** @param {Scene} scene @returns {Child} */
function filePicker(scene) {
  const chosen = files.get(scene.procedure.name) ?? [];
  const kinds = takesLog(scene) ? say('A meter’s export, Excel or CSV', '声级计导出文件、Excel 或 CSV')
    : scene.inputs.some((field) => field.bands === 'lines') ? say('Excel, CSV, text, JSON or a WAV recording', 'Excel、CSV、文本、JSON 或 WAV 录音') : say('Excel, CSV, text or JSON', 'Excel、CSV、文本或 JSON');

  /** @param {File} file */
  function remove(file) {
    files.set(scene.procedure.name, chosen.filter((other) => other !== file));
    hooks.redraw();
    document.getElementById('choose')?.focus();
  }

  return [
    h('div', { class: 'drop' },
      h('p', {}, say('Drop files here, or ', '将文件拖到此处，或'), button('choose', say('Choose files…', '选择文件…'), () => chooseFiles((picked) => takeFiles(scene, picked), { multiple: true }))),
      h('p', { class: 'hint' }, kinds)),
    h('ul', { class: 'files' }, chosen.map((file) => h('li', {}, h('span', {}, file.name), h('span', { class: 'unit' }, `${Math.ceil(file.size / 1024).toLocaleString('en')} KB`),
      h('button', { type: 'button', class: 'quiet', 'aria-label': say(`Remove ${file.name}`, `移除 ${file.name}`), onclick: () => remove(file) }, '×')))),
    h('p', { id: 'pick-error', class: 'error', role: 'alert' }),
    errorSlot('source'),
  ];
}
