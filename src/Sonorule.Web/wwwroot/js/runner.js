// Keeps the result in step with the data. From the first keystroke until its answer arrives, the old result is marked stale and cannot be saved.

import { describe, detailsOf, post } from './api.js';
import { RULE_FILE } from './chooser.js';
import { clearErrors, showError } from './controls.js';
import { lacking, markRefusal, modeOf, payloadOf } from './data/payload.js';
import { announce, byId, fill, h } from './dom.js';
import { joined } from './format.js';
import { comparisonView, ruleDifferences } from './results/comparison.js';
import { evaluationView } from './results/evaluation.js';
import { callout, downloads } from './results/parts.js';
import { readingList } from './results/reading.js';
import { markChecked, markUnchecked } from './rule/panel.js';
import { ruleFile } from './rule/yaml.js';
import { referenceOf, say, state } from './state.js';

const PAUSE_MS = 400;

/** What the reader is looking at in a list of records. */
const place = { selected: 0, page: 0, group: 'all' };
let latest = new AbortController();
let timer = 0;

/** Disowns the result on the page, and any answer on its way. */
export function markStale() {
  clearTimeout(timer);
  latest.abort();
  byId('result').setAttribute('aria-busy', 'true');
  for (const button of document.querySelectorAll('.downloads button')) button.toggleAttribute('disabled', true);
}

/** Evaluates once the typing pauses. @param {Scene} scene */
export function schedule(scene) {
  markStale();
  if (state.tab === 'rule') markUnchecked(scene);
  timer = setTimeout(() => run(scene), PAUSE_MS);
}

/** @param {Scene} scene @param {boolean} [insists] The user has asked, so what is missing is now an error. */
export async function run(scene, insists = false) {
  markStale();
  const { signal } = latest = new AbortController();
  try {
    const shown = await answer(scene, signal, insists);
    if (signal.aborted) return;
    showResult(shown);
  } catch (error) {
    if (signal.aborted) return;
    showResult({ body: problemView(scene, detailsOf(error)) });
  }
  if (insists) /** @type {HTMLElement | null} */ (document.querySelector('#data :is(input, select, textarea)[aria-invalid], #data [aria-invalid] input'))?.focus();
}

/** @param {{ body: Child, actions?: Child }} shown */
export function showResult({ body, actions }) {
  const titles = /** @type {Texts} */ ({ compare: say('Comparison', '比较结果'), rule: say('What the rule changes', '对评价结果的影响') });
  fill(byId('result'),
    h('div', { class: 'panel-head' }, h('h2', { id: 'result-title' }, titles[state.tab] ?? say('Result', '结果')), h('span', { class: 'stale' }, say('Updating…', '正在更新……')), actions),
    h('div', { class: 'answer' }, body));
  byId('result').removeAttribute('aria-busy');
  announce(document.querySelector('#result .lead, #result .callout, #result .empty')?.textContent ?? say('The result is ready.', '结果已更新。'));
}

/** @param {Scene} scene @param {AbortSignal} signal @param {boolean} insists @returns {Promise<{ body: Child, actions?: Child }>} */
async function answer(scene, signal, insists) {
  const pack = referenceOf(scene.pack);
  const other = state.tab === 'evaluate' ? null : await otherPack(scene, signal);
  if (other instanceof HTMLElement) {
    clearErrors(byId('data'));
    return { body: other };
  }

  const differences = other && ruleDifferences(scene, pack, other);
  const [data, missing] = [payloadOf(scene), lacking(scene)];
  if (!data || missing.length > 0) {
    clearErrors(byId('data'));
    for (const field of insists ? missing : []) showError(`in-${field.name}`, say('This is needed.', '此项必填。'));
    const needed = joined(missing.map((field) => field.label));
    return { body: [empty(data ? say(`Still needed: ${needed}.`, `还需填写：${needed}。`) : say('The result appears here once there is data.', '给出数据后，结果将显示在这里。')), differences] };
  }

  const isByDate = !other && scene.hasEditions && state.byDate;
  const payload = { ...data, request: { ...data.request, pack: isByDate ? scene.pack.id : pack, ...other && { with: other } } };
  if (other) {
    /** @type {Comparison} */
    const comparison = await post('workbench/compare', payload, signal);
    const refused = markRefusals(scene, comparison.results.length === 1 ? comparison.results[0].outcomes : []);
    return { body: [refused ?? comparisonView(scene, comparison), differences], actions: !refused && downloads(scene, 'workbench/compare', payload) };
  }

  /** @type {View} */
  const view = await post('workbench/view', { ...payload, request: { ...payload.request, selected: place.selected } }, signal);
  const { results } = view.document;
  if (place.selected >= results.length) {
    place.selected = 0;
    return answer(scene, signal, insists);
  }
  const refused = markRefusals(scene, results.length === 1 ? results : []);
  const scenes = await scenesOf(scene, view.document);
  return { body: refused ?? evaluationView(scenes, view, place, () => run(scene)), actions: !refused && downloads(scene, 'workbench/evaluate', payload) };
}

/** By edition: the description of each that judged a record. @param {Scene} scene @param {Evaluation} evaluation @returns {Promise<Map<string, Scene>>} */
async function scenesOf(scene, { pack, editions = [pack] }) {
  /** @type {Pack[]} */
  const packs = await Promise.all(editions.map(({ id, edition }) => edition === scene.pack.edition ? scene.pack : describe(`api/packs/${id}@${edition}`)));
  return new Map(packs.map((each) =>
    [each.edition, { ...scene, pack: each, procedure: each.procedures.find(({ name }) => name === scene.procedure.name) ?? scene.procedure }]));
}

/** The pack to compare with, or else why there is none yet. @param {Scene} scene @param {AbortSignal} signal @returns {Promise<PackSource | HTMLElement>} */
async function otherPack(scene, signal) {
  if (state.tab === 'compare') {
    const other = state.others[state.pack];
    if (other === RULE_FILE && state.ruleFile) return state.ruleFile;
    return scene.other ? other : empty(other
      ? say(`That standard has no “${scene.procedure.title}”. Choose another to compare with.`, `该标准不含“${scene.procedure.title}”，请另选比较对象。`)
      : say('Choose an edition to compare with, or open a rule file.', '请选择要比较的版本，或打开规则文件。'));
  }

  const file = ruleFile(scene.pack);
  const source = { name: file.name, yaml: file.yaml };
  /** @type {{ diagnostics: Diagnostic[] } | null} */
  const report = file.isEmpty ? null : await post('api/check', { request: { pack: source, search: false } }, signal);
  clearErrors(byId('rule'));
  if (!report) return empty(say('Change a figure to see which of your records flip.', '改动数值后，这里将显示哪些记录的评价结论随之改变。'));
  return markChecked(file, report.diagnostics) ? source : callout(say('The rule has errors. Each is shown beside its figure.', '规定中有错误，详见相应数值旁的提示。'), 'error');
}

/** If a typed record has no result at all, marks its fields and gives what to show instead. @param {Scene} scene @param {Outcome[]} outcomes */
function markRefusals(scene, outcomes) {
  clearErrors(byId('data'));
  const errors = outcomes.flatMap((outcome) => outcome.error ?? []);
  if (modeOf(scene) !== 'form' || errors.length === 0) return null;
  const placed = errors.map((error) => markRefusal(scene, error));
  return errors.length === outcomes.length && placed.every(Boolean) ? seeFields() : null;
}

/** @param {Scene} scene @param {ProblemDetails} problem @returns {Child} */
function problemView(scene, { detail, errors = [], diagnostics = [], reading = [] }) {
  clearErrors(byId('data'));
  if (errors.length > 0 && errors.map((error) => markRefusal(scene, error)).every(Boolean)) return seeFields();
  if (reading.length > 0) return readingList(scene, reading);
  return [callout(detail, 'error'), h('ul', { class: 'notes' }, diagnostics.map(({ location, message, code }) => h('li', {}, `${location.file}:${location.line} ${message} (${code})`)))];
}

function seeFields() {
  return callout(say('There is no result: see the message beside the measurements.', '无法得出结果，请查看测量数据旁的提示。'), 'error');
}

/** @param {string} message */
export function empty(message) {
  return h('p', { class: 'empty' }, message);
}
