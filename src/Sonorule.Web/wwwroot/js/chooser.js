// The top of the page: the tabs, the language, and which standard and procedure to use.

import { button, chooseFiles, h, segments } from './dom.js';
import { referenceOf, say, state } from './state.js';

export const RULE_FILE = 'file';

/** @param {() => unknown} load @returns {Child} */
export function topBar(load) {
  /** @type {[string, string][]} */
  const tabs = [['evaluate', say('Evaluate', '评价')], ['compare', say('Compare editions', '版本比较')], ['rule', say('Local rule', '地方规定')]];
  return [
    h('h1', {}, h('img', { src: 'icon.svg', alt: '' }), 'Sonorule', h('span', {}, say('Workbench', '声学标准工作台'))),
    h('nav', {}, segments('tab', say('Task', '功能'), tabs, state.tab, (tab) => {
      state.tab = tab;
      load();
    })),
    segments('language', 'Language / 语言', [['zh', '中文'], ['en', 'English']], state.language, (language) => {
      state.language = language;
      load();
    }),
  ];
}

/** The other editions of a standard, and the packs that replace or extend it or that it does. @param {PackHeader[]} packs @param {string} reference */
export function relativesOf(packs, reference) {
  const own = packs.find((pack) => referenceOf(pack) === reference);
  const follows = (/** @type {PackHeader} */ pack, /** @type {PackHeader} */ other) => [pack.extends, ...pack.replaces ?? []].includes(referenceOf(other));
  return packs.filter((pack) => own && pack !== own && (pack.id === own.id || follows(pack, own) || follows(own, pack))).reverse();
}

/** @param {PackHeader[]} packs @param {Scene | null} scene Null while it loads. @param {() => unknown} load @returns {Child} */
export function chooser(packs, scene, load) {
  /** @param {string} id @param {string} label @param {Child} options @param {(value: string) => unknown} choose */
  function list(id, label, options, choose) {
    const select = h('select', { id, onchange: () => {
      choose(select.value);
      load();
    } }, options);
    return h('div', { class: 'field' }, h('label', { for: id }, label), select);
  }

  /** @param {File[]} chosen */
  async function openRule([file]) {
    state.ruleFile = { name: file.name, yaml: decode(await file.arrayBuffer()) };
    state.others[state.pack] = RULE_FILE;
    load();
  }

  const [other, relatives] = [state.others[state.pack], relativesOf(packs, state.pack)];
  const options = (/** @type {PackHeader[]} */ some, /** @type {string} */ chosen) => some.map((pack) => h('option', { value: referenceOf(pack), selected: referenceOf(pack) === chosen }, `${pack.name}  ${pack.title}`));
  const group = (/** @type {string} */ label, /** @type {PackHeader[]} */ some) => some.length > 0 && h('optgroup', { label }, options(some, other));
  const header = packs.find((pack) => referenceOf(pack) === state.pack);
  return [
    h('div', { class: 'pickers' },
      list('pack', say('Standard', '标准'), options(packs, state.pack), (pack) => state.pack = pack),
      list('procedure', say('Procedure', '计算项目'), scene?.pack.procedures.map((each) => h('option', { value: each.name, selected: each === scene.procedure }, each.title))
        ?? h('option', { value: '' }, '…'), (name) => state.procedures[state.pack] = name),
      state.tab === 'compare' && [
        list('other', say('Compare with', '比较对象'), [
          h('option', { value: '' }, say('Choose…', '请选择')),
          state.ruleFile && h('option', { value: RULE_FILE, selected: other === RULE_FILE }, state.ruleFile.name),
          group(say('Other editions', '其他版本'), relatives),
          group(say('Other standards', '其他标准'), packs.filter((pack) => pack !== header && !relatives.includes(pack))),
        ], (chosen) => state.others[state.pack] = chosen),
        button('open-rule', say('Open a rule file…', '打开规则文件…'), () => chooseFiles(openRule, { accept: '.yaml,.yml' })),
      ]),
    header && h('p', { class: 'about' }, tags(header), scene?.procedure.description),
    scene?.hasEditions && state.tab === 'evaluate' && byDate(load),
  ];
}

/** Whether a record's date may call for another edition than the chosen one, which is today's. @param {PackHeader[]} packs @param {Pack} pack @param {Procedure} procedure */
export function hasEditions(packs, pack, procedure) {
  const editions = packs.filter((other) => other.id === pack.id);
  const isDated = procedure.inputs.some((field) => field.name === 'date' || field.type === 'log');
  return isDated && editions.length > 1 && editions.every((other) => isInForce(other) === (other.edition === pack.edition));
}

/** @param {() => unknown} load */
function byDate(load) {
  const box = h('input', { id: 'by-date', type: 'checkbox', checked: state.byDate, onchange: () => {
    state.byDate = box.checked;
    load();
  } });
  return h('label', { class: 'about by-date' }, box, say('Judge each dated record by the edition in force on its date', '注明日期的记录按当时有效的版本评价'));
}

/** @param {PackHeader} pack */
export function isInForce({ in_force: { from, until } }) {
  const today = new Date().toLocaleDateString('sv');
  return !(from && from > today) && !(until && until < today);
}

/** @param {PackHeader} pack @returns {Child} */
function tags(pack) {
  const { from, until } = pack.in_force;
  const tag = (/** @type {string} */ text, warns = true) => h('span', { class: warns ? 'tag warning' : 'tag' }, text);
  const source = {
    secondary: say('Figures from secondary sources', '数值转引自其他资料'), inferred: say('Some figures inferred', '部分数值为推断'), unverified: say('Figures unverified', '数值未经核实'),
  }[pack.provenance];
  return [
    until ? tag(say(`In force until ${until}`, `有效期至 ${until}`), !isInForce(pack)) : from && tag(say(`In force from ${from}`, `${from} 起实施`), !isInForce(pack)),
    source && tag(source),
    pack.partial && tag(say('Part of the standard', '仅含部分条款')),
  ];
}

/** A pack file as editors save it: UTF-8, or else the Chinese Windows code page. @param {ArrayBuffer} bytes */
function decode(bytes) {
  try {
    return new TextDecoder(new Uint8Array(bytes)[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('gb18030').decode(bytes);
  }
}
