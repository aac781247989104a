import { h } from '../dom.js';
import { display, fieldNamed, heading } from '../format.js';
import { say } from '../state.js';
import { outputList } from './outputs.js';
import { alignmentOf, badge, errorCallout, errorText, identity, nameOf, noteList, originsOf, recordList, shown } from './parts.js';
import { readingList } from './reading.js';
import { working } from './working.js';

const MOST_COLUMNS = 7;

/**
 * The list of records, if there are several, and the selected one in full.
 * @param {Scene} scene @param {View} view @param {{ selected: number, page: number, group: string }} place @param {() => unknown} select @returns {Child}
 */
export function evaluationView(scene, view, place, select) {
  const { results, reading, pack } = view.document;
  const record = results[place.selected];
  return [
    readingList(scene, reading),
    results.length > 1 && overview(scene, results, place, select),
    h('div', { id: 'record' }, (results.length > 1 || record.id) && h('h3', { class: 'record-name' }, nameOf(record, originsOf(results))), recordView(scene, record, view)),
    identity([pack]),
  ];
}

/** @param {Scene} scene @param {Outcome} record @param {View} view @returns {Child} */
function recordView(scene, { outputs = {}, notes = [], error }, view) {
  if (error) return errorCallout(scene, error, 'error');
  const fields = scene.procedure.outputs;
  return [
    (outputs.verdict || outputs.statement) ? h('div', { class: 'lead', 'data-verdict': String(outputs.verdict) },
      badge(outputs.verdict, fieldNamed(fields, 'verdict')), h('p', {}, display(outputs.statement))) : null,
    outputList(fields, outputs, view.charts?.map((chart) => h('figure', {},
      h('div', { class: 'scroll' }, h('img', { src: `data:image/svg+xml,${encodeURIComponent(chart.svg)}`, alt: chart.title })),
      h('figcaption', { class: 'hint' }, h('div', {}, chart.title), chart.remark)))),
    noteList(notes, scene),
    view.working && working(view.working, scene),
  ];
}

/** @param {Scene} scene @param {Evaluation['results']} results @param {{ selected: number, page: number, group: string }} place @param {() => unknown} select */
function overview(scene, results, place, select) {
  const verdict = fieldNamed(scene.procedure.outputs, 'verdict');
  const isBrief = (/** @type {Value | undefined} */ value) => typeof value !== 'string' || value.length <= 16;
  const columns = scene.procedure.outputs.filter((field) => field !== verdict && !field.item && !field.fields && !field.bands && field.name !== 'statement'
    && results.some((result) => (result.outputs?.[field.name] ?? null) !== null) && (field.choices || results.every((result) => isBrief(result.outputs?.[field.name])))).slice(0, MOST_COLUMNS);
  if (verdict) columns.unshift(verdict);

  const origins = originsOf(results);
  return recordList({
    headings: columns.map((field) => h('th', { scope: 'col', class: alignmentOf(field) }, heading(field))),
    rows: results.map((result, index) => ({ index, name: nameOf(result, origins), group: result.error ? 'error' : String(result.outputs?.verdict) })),
    cells(index) {
      const { error, outputs } = results[index];
      return error ? h('td', { colspan: Math.max(1, columns.length), class: 'refused' }, errorText(error, scene))
        : columns.map((field) => h('td', { class: alignmentOf(field) }, shown(outputs?.[field.name], field)));
    },
    groups: [...(verdict?.choices ?? []).map((choice) => /** @type {[string, string]} */ ([choice.key, choice.label])), ['error', say('refused', '输入有误')]],
    place,
    select,
  });
}
