import { h } from '../dom.js';
import { bracket, cite, display, fieldNamed, heading } from '../format.js';
import { say } from '../state.js';
import { outputList } from './outputs.js';
import { alignmentOf, badge, errorCallout, errorText, identity, nameOf, noteList, originsOf, recordList, shown } from './parts.js';
import { readingList } from './reading.js';
import { working } from './working.js';

const MOST_COLUMNS = 7;

/**
 * The list of records, if there are several, and the selected one in full.
 * @param {Map<string, Scene>} scenes By edition.
 * @param {View} view @param {{ selected: number, page: number, group: string }} place @param {() => unknown} select @returns {Child}
 */
export function evaluationView(scenes, view, place, select) {
  const { results, reading, pack, editions = [pack] } = view.document;
  const record = results[place.selected];
  const scene = sceneOf(scenes, record);
  const judge = editions.length > 1 ? scene.pack.name : undefined;
  return [
    readingList(scene, reading),
    results.length > 1 && overview(scenes, results, place, select),
    h('div', { id: 'record' }, (results.length > 1 || record.id) && h('h3', { class: 'record-name' }, bracket(nameOf(record, originsOf(results)), judge)), recordView(scene, record, view)),
    identity(editions),
  ];
}

/** @param {Map<string, Scene>} scenes @param {{ edition: string }} record */
const sceneOf = (scenes, { edition }) => /** @type {Scene} */ (scenes.get(edition));

/** @param {Scene} scene @param {Outcome} record @param {View} view @returns {Child} */
function recordView(scene, { outputs = {}, notes = [], unchecked = [], error }, view) {
  if (error) return errorCallout(scene, error, 'error');
  const fields = scene.procedure.outputs;
  return [
    (outputs.verdict || outputs.statement) ? h('div', { class: 'lead', 'data-verdict': String(outputs.verdict) },
      badge(outputs.verdict, fieldNamed(fields, 'verdict')), h('p', {}, display(outputs.statement))) : null,
    outputList(fields, outputs, view.charts?.map((chart) => h('figure', {},
      h('div', { class: 'scroll' }, h('img', { src: `data:image/svg+xml,${encodeURIComponent(chart.svg)}`, alt: chart.title })),
      h('figcaption', { class: 'hint' }, h('div', {}, chart.title), chart.remark)))),
    noteList(notes, scene),
    unchecked.length > 0 && h('p', { class: 'callout unchecked' },
      say('Not stated, so unchecked: ', '记录未注明，未予核查：'),
      unchecked.map(({ text, clause }) => bracket(text, cite(clause, scene))).join(say('; ', '；'))),
    view.working && working(view.working, scene),
  ];
}

/** @param {Map<string, Scene>} scenes @param {Evaluation['results']} results @param {{ selected: number, page: number, group: string }} place @param {() => unknown} select */
function overview(scenes, results, place, select) {
  const all = [...scenes.values()].flatMap((scene) => scene.procedure.outputs);
  const fields = all.filter((field) => fieldNamed(all, field.name) === field);
  const verdict = fieldNamed(fields, 'verdict');
  const isBrief = (/** @type {Value | undefined} */ value) => typeof value !== 'string' || value.length <= 16;
  const columns = fields.filter((field) => field !== verdict && !field.item && !field.fields && !field.bands && field.name !== 'statement'
    && results.some((result) => (result.outputs?.[field.name] ?? null) !== null) && (field.choices || results.every((result) => isBrief(result.outputs?.[field.name])))).slice(0, MOST_COLUMNS);
  if (verdict) columns.unshift(verdict);

  const origins = originsOf(results);
  return recordList({
    headings: [...scenes.size > 1 ? [say('Edition', '版本')] : [], ...columns.map((field) => h('th', { scope: 'col', class: alignmentOf(field) }, heading(field)))],
    rows: results.map((result, index) => ({ index, name: nameOf(result, origins), group: result.error ? 'error' : String(result.outputs?.verdict) })),
    cells(index) {
      const { error, outputs, edition } = results[index];
      const scene = sceneOf(scenes, results[index]);
      const own = (/** @type {Field} */ field) => fieldNamed(scene.procedure.outputs, field.name) ?? field;
      return [
        scenes.size > 1 && h('td', {}, edition),
        error ? h('td', { colspan: Math.max(1, columns.length), class: 'refused' }, errorText(error, scene))
          : columns.map((field) => h('td', { class: alignmentOf(field) }, shown(outputs?.[field.name], own(field)))),
      ];
    },
    groups: [...(verdict?.choices ?? []).map((choice) => /** @type {[string, string]} */ ([choice.key, choice.label])), ['error', say('refused', '输入有误')]],
    place,
    select,
  });
}
