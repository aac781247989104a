// What the results of an evaluation and of a comparison share.

import { detailsOf, download } from '../api.js';
import { remedyButtons } from '../data/remedies.js';
import { button, fill, h, segments, table } from '../dom.js';
import { bracket, cite, display, lineOf } from '../format.js';
import { draftOf, say } from '../state.js';

const PAGE = 20;

/** A verdict, marked by a sign as well as by colour. @param {Value | undefined} verdict @param {Field} [field] */
export const badge = (verdict, field) => typeof verdict === 'string' && h('span', { class: 'badge', 'data-verdict': verdict }, display(verdict, field));

/** @param {Field} [field] */
export const isVerdict = (field) => field?.choices?.some((choice) => choice.key === 'pass');

/** @param {Value | undefined} value @param {Field} [field] @returns {Child} */
export const shown = (value, field) => isVerdict(field) ? badge(value, field) : display(value, field);

/** @param {Field} field */
export const alignmentOf = (field) => field.type === 'number' ? 'number' : undefined;

/** @param {Named} record @param {Origins} many */
export function nameOf(record, many) {
  const own = record.id ?? (record.source?.line ? lineOf(record.source) : undefined);
  return [(many.files || !own) && record.source?.file, many.sheets && record.source?.sheet, own].filter(Boolean).join(say(': ', '：'));
}

/** @param {Named[]} records @returns {Origins} */
export function originsOf(records) {
  const files = new Set(records.map(({ source }) => source?.file));
  const inSheets = records.flatMap(({ source }) => source?.sheet ? [source] : []);
  const sheets = new Set(inSheets.map(({ file, sheet }) => `${file}/${sheet}`));
  return { files: files.size > 1, sheets: sheets.size > new Set(inSheets.map(({ file }) => file)).size };
}

/** @param {Refusal} error @param {Scene} scene */
export function errorText(error, scene) {
  const place = error.place?.line ? bracket(lineOf(error.place), error.place.heading) + say(': ', '：') : '';
  return place + bracket(error.message, cite(error.clause, scene));
}

/** @param {string} message @param {string} [tone] */
export const callout = (message, tone = 'info') => h('p', { class: 'callout', 'data-tone': tone }, message);

/**
 * A record's error, with the buttons of its remedies.
 * @param {Scene} scene @param {Refusal} error @param {string} id @param {string} [lead]
 */
export const errorCallout = (scene, error, id, lead = '') =>
  h('p', { class: 'callout', 'data-tone': 'error' }, lead + errorText(error, scene), remedyButtons(scene, id, error.remedies));

/** @param {{ text: string, clause?: string }[]} notes @param {Scene} scene @returns {Child} */
export const noteList = (notes, scene) => notes.length > 0 && [
  h('h3', {}, say('Notes', '说明')),
  h('ul', { class: 'notes' }, notes.map((note) => h('li', {}, note.text, ' ', note.clause && h('span', { class: 'clause' }, cite(note.clause, scene))))),
];

/** Exactly which rules gave the result. @param {PackIdentity[]} packs */
export const identity = (packs) => h('p', { class: 'hint identity' }, packs.map((pack) => h('span', {}, say(
  `${pack.name}, revision ${pack.revision}, hash ${pack.hash.slice(0, 16)}`, `${pack.name}，修订号 ${pack.revision}，校验值 ${pack.hash.slice(0, 16)}`))));

/** Buttons that save the very request whose answer is on the page. @param {Scene} scene @param {string} path @param {import('../api.js').Payload} payload */
export function downloads(scene, path, payload) {
  const failure = h('p', { class: 'error', role: 'alert' });
  const save = (/** @type {string} */ format, /** @type {string} */ label) => button(`download-${format}`, label, () => {
    failure.textContent = '';
    const details = Object.fromEntries(scene.forms.procedures[scene.procedure.name].details.map(({ name }) => [name, draftOf(scene).details[name]]));
    return download(path, format, { ...payload, request: { ...payload.request, details } }).catch((error) => failure.textContent = detailsOf(error).detail);
  });
  return h('div', { class: 'actions downloads' }, h('span', { class: 'hint' }, say('Download', '下载')), save('html', say('Report', '报告')), save('xlsx', 'Excel'), save('csv', 'CSV'), failure);
}

/**
 * Many records, a page at a time. A record's name is the button that selects it.
 * @param {object} list
 * @param {Child[]} list.headings Those after the name's.
 * @param {{ index: number, name: string, group: string }[]} list.rows
 * @param {(index: number) => Child} list.cells
 * @param {[string, string][]} list.groups The groups that a reader can filter by.
 * @param {{ selected: number, page: number, group: string }} list.place What the reader is looking at; changed in place.
 * @param {() => unknown} list.select
 */
export function recordList({ headings, rows, cells, groups, place, select }) {
  const holder = h('div', { class: 'record-list' });
  const counted = groups.map(([key, label]) => /** @type {const} */ ([key, label, rows.filter((row) => row.group === key).length])).filter(([, , count]) => count > 0);
  if (!counted.some(([key]) => key === place.group)) place.group = 'all';

  /** @param {Partial<typeof place>} change */
  function draw(change) {
    Object.assign(place, change);
    const kept = rows.filter((row) => place.group === 'all' || row.group === place.group);
    const pages = Math.ceil(kept.length / PAGE);
    place.page = Math.max(0, Math.min(place.page, pages - 1));
    const filters = counted.map(([key, label, count]) => /** @type {[string, string]} */ ([key, `${label} ${count}`]));
    fill(holder,
      segments('filter', say('Show', '筛选'), [['all', `${say('All', '全部')} ${rows.length}`], ...filters], place.group, (group) => draw({ group, page: 0 })),
      table([say('Record', '记录'), ...headings], kept.slice(place.page * PAGE, (place.page + 1) * PAGE).map((row) =>
        h('tr', { 'data-group': row.group, 'aria-current': row.index === place.selected && 'true' },
          h('th', { scope: 'row' }, button(`record-${row.index}`, row.name, () => {
            draw({ selected: row.index });
            select();
          }, 'link')),
          cells(row.index))), 'grid'),
      pages > 1 && h('div', { class: 'actions pager' },
        button('page-back', say('Previous', '上一页'), () => draw({ page: place.page - 1 })),
        h('span', {}, `${place.page + 1} / ${pages}`),
        button('page-on', say('Next', '下一页'), () => draw({ page: place.page + 1 }))));
  }

  draw({});
  return holder;
}
