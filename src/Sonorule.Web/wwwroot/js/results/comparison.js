import { detailsOf, post } from '../api.js';
import { fill, fold, h, table } from '../dom.js';
import { cite, display, fieldNamed, heading, records } from '../format.js';
import { say } from '../state.js';
import { bandTable, itemTable } from './outputs.js';
import { callout, errorCallout, errorText, identity, nameOf, noteList, originsOf, recordList, shown } from './parts.js';
import { readingList } from './reading.js';

const GROUPS = ['flip', 'changed', 'error', 'same'];

/** Totals, the records with the flips first, and the selected one side by side. @param {Scene} scene @param {Comparison} comparison @returns {Child} */
export function comparisonView(scene, comparison) {
  const { results, packs, totals: [totals] } = comparison;
  const origins = originsOf(results);

  // The one output that the list shows: what flips, or else the first figure.
  const key = scene.procedure.outputs.find((field) => field.name === (totals.flips[0]?.name ?? 'verdict')) ?? scene.procedure.outputs.find((field) => field.type === 'number');
  const moves = (/** @type {Compared} */ record) => record.comparisons[0].changes.some((change) => change.output === key?.name);
  const rows = results.map((record, index) => ({ index, name: nameOf(record, origins), group: groupOf(record) }))
    .sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || Number(moves(results[b.index])) - Number(moves(results[a.index])));
  const place = { selected: rows[0].index, page: 0, group: 'all' };
  const detail = h('div', { id: 'record' });
  const select = () => fill(detail, results.length > 1 && h('h3', { class: 'record-name' }, nameOf(results[place.selected], origins)), sideBySide(scene, results[place.selected], packs));
  select();

  const moved = results.filter(moves).length;
  return [
    readingList(scene, comparison.reading),
    h('div', { class: 'lead', 'data-verdict': totals.flips.length > 0 && 'undetermined' }, h('p', {}, headline(totals, rows.filter((row) => row.group === 'flip').length),
      moved > 0 && key?.type === 'number' && results.length > 1 && say(` ${key.label} changes in ${moved}.`, `其中 ${moved} 条的${key.label}改变。`))),
    results.length > 1 && recordList({
      headings: [...packs.map((pack) => h('th', { scope: 'col', class: 'pack' }, pack.name, h('div', {}, key && heading(key)))), h('th', { scope: 'col', class: 'cause' }, say('First cause', '首要原因'))],
      rows,
      cells: (index) => [
        results[index].outcomes.map((outcome) => h('td', { class: moves(results[index]) && 'changed' },
          outcome.error ? h('span', { class: 'refused' }, say('refused', '输入有误')) : key && shown(outcome.outputs?.[key.name], key))),
        h('td', { class: 'prose cause' }, reasonOf(scene, results[index])),
      ],
      groups: [['flip', say('Flipped', '结论改变')], ['changed', say('Other changes', '其他变化')], ['error', say('Refused', '输入有误')], ['same', say('The same', '无变化')]],
      place,
      select,
    }),
    detail,
    identity(packs),
    totals.mismatches.length > 0 && fold('mismatches', say('Inputs and outputs that only one has', '仅一方具有的输入或输出'), sentences(totals.mismatches)),
    fold('unmodelled', say('Not modelled', '未建模的内容'), sentences(totals.unmodelled)),
  ];
}

/** What differs in the rules themselves, fetched when it is unfolded. @param {Scene} scene @param {PackSource} pack @param {PackSource} other */
export function ruleDifferences(scene, pack, other) {
  const holder = h('div', {}, h('p', { class: 'hint' }, say('Loading…', '正在加载……')));
  const folded = fold('differences', say('What differs in the rules', '规则本身的差异'), holder);
  const side = (/** @type {Side | null} */ value) => h('td', { class: 'prose' }, value ? [value.text, ' ', h('span', { class: 'clause' }, cite(value.clause, scene))] : '–');
  folded.addEventListener('toggle', async () => {
    try {
      /** @type {{ packs: PackIdentity[], differences: Difference[], same: string[] }} */
      const answer = await post('api/diff', { request: { pack, with: other } });
      const rows = answer.differences.filter((each) => !each.editorial).map((each) => h('tr', {},
        h('th', { scope: 'row', class: 'prose' }, each.label ?? each.name, h('div', { class: 'clause' }, [each.part, each.aspect].filter(Boolean).join(', ')),
          each.meaning && h('div', { class: 'hint' }, each.meaning)), side(each.first), side(each.second)));
      fill(holder, rows.length > 0 ? table([say('Item', '项目'), ...answer.packs.map((each) => each.name)], rows, 'grid even') : callout(say('No figure or rule differs.', '数值和规则均无差异。')),
        answer.same.length > 0 && [h('h3', {}, say('The same in both', '两者相同')), sentences(answer.same)]);
    } catch (error) {
      fill(holder, callout(detailsOf(error).detail, 'error'));
    }
  }, { once: true });
  return folded;
}

/** @param {string[]} texts */
function sentences(texts) {
  return h('ul', { class: 'notes' }, texts.map((text) => h('li', {}, text)));
}

/** @param {Compared} record */
function groupOf({ outcomes, comparisons: [comparison] }) {
  return outcomes.some((outcome) => outcome.error) ? 'error' : comparison.changes.some((change) => change.flip) ? 'flip' : comparison.changed ? 'changed' : 'same';
}

/** @param {Scene} scene @param {Compared} record */
function reasonOf(scene, record) {
  const error = record.outcomes.find((outcome) => outcome.error)?.error;
  return error ? h('span', { class: 'refused' }, errorText(error, scene)) : record.comparisons[0].causes[0]?.text;
}

/** @param {Totals} totals @param {number} flipped */
function headline(totals, flipped) {
  const refused = totals.refused_by_first + totals.refused_by_second + totals.refused_by_both;
  if (totals.records === 1) {
    return refused > 0 ? say('At least one of the two refuses this record.', '至少有一方不接受这条记录的输入。')
      : flipped > 0 ? say('The verdict or grade flips.', '评价结论或等级改变。')
        : totals.changed > 0 ? say('The result changes, but no verdict or grade flips.', '结果有变化，但评价结论和等级不变。') : say('The result is the same.', '结果相同。');
  }
  const [all, changed] = [records(totals.records), totals.changed - flipped];
  return say(`${all}: ${flipped} flipped, ${changed} with other changes, ${totals.unchanged} the same${refused ? `, ${refused} refused` : ''}.`,
    `共 ${all}：结论改变 ${flipped} 条，其他变化 ${changed} 条，无变化 ${totals.unchanged} 条${refused ? `，输入有误 ${refused} 条` : ''}。`);
}

/** @param {Scene} scene @param {Compared} record @param {PackIdentity[]} packs @returns {Child} */
function sideBySide(scene, { outcomes, comparisons: [comparison] }, packs) {
  const own = [scene.procedure.outputs, scene.other?.outputs ?? scene.procedure.outputs];
  const valuesOf = (/** @type {Field} */ field) => outcomes.map((outcome) => outcome.outputs?.[field.name] ?? null);
  const isChanged = (/** @type {Field} */ field) => comparison.changes.some((change) => change.output === field.name);
  const rank = (/** @type {Field} */ field) => ['statement', 'verdict'].indexOf(field.name);
  const fields = [...own[0], ...own[1].filter((field) => !fieldNamed(own[0], field.name))].filter((field) => valuesOf(field).some((value) => display(value) !== '')).sort((a, b) => rank(b) - rank(a));
  const singles = fields.filter((field) => !field.bands && !field.item?.fields);

  const notes = outcomes.flatMap((outcome, side) => (outcome.notes ?? []).flatMap((note) => {
    const isShared = outcomes[1 - side].notes?.some((other) => other.text === note.text);
    return isShared && side === 1 ? [] : [{ ...note, text: isShared ? note.text : packs[side].name + say(': ', '：') + note.text }];
  }));
  return [
    outcomes.map((outcome, side) => outcome.error && errorCallout(scene, outcome.error, `error-${side}`, packs[side].name + say(': ', '：'))),
    outcomes.every((outcome) => !outcome.error) && comparison.summary && h('p', { class: 'why' }, comparison.summary),
    comparison.causes.filter((cause) => !comparison.summary?.includes(cause.text)).map((cause) => h('p', { class: 'why' }, say('Also: ', '另：') + cause.text)),
    singles.length > 0 && table([h('td'), ...packs.map((pack) => pack.name)], singles.map((field) => h('tr', { class: isChanged(field) ? 'changed' : undefined, 'data-output': field.name },
      h('th', { scope: 'row', class: 'prose' }, heading(field), isChanged(field) && h('span', { class: 'unseen' }, say(' (changed)', '（有变化）'))),
      valuesOf(field).map((value, side) => h('td', { class: 'prose' }, shown(value, fieldNamed(own[side], field.name) ?? field) || '–')))), 'grid even'),
    fields.filter((field) => !singles.includes(field) && isChanged(field) && field.bands !== 'lines').map((field) => [
      h('h3', {}, heading(field)),
      field.bands ? bandTable(valuesOf(field).map((spectrum, side) => ({ label: packs[side].name, field, spectrum })))
        : valuesOf(field).map((value, side) => [h('p', { class: 'hint' }, packs[side].name), itemTable(fieldNamed(own[side], field.name) ?? field, value)]),
    ]),
    noteList(notes, scene),
  ];
}
