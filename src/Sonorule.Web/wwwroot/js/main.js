import { describe, detailsOf } from './api.js';
import { chooser, hasEditions, isInForce, relativesOf, RULE_FILE, topBar } from './chooser.js';
import { dataPanel, takeFiles } from './data/panel.js';
import { button, byId, fill } from './dom.js';
import { fieldNamed } from './format.js';
import { callout } from './results/parts.js';
import { rulePanel } from './rule/panel.js';
import { empty, markStale, run, schedule, showResult } from './runner.js';
import { hooks, referenceOf, restore, save, say, state } from './state.js';

/** Null while the chosen pack loads. @type {Scene | null} */
let scene = null;
let loads = 0;

hooks.edited = () => {
  save();
  if (scene) schedule(scene);
};

hooks.redraw = () => {
  const shown = scene;
  if (shown) fill(byId('data'), dataPanel(shown, () => scene && run(scene, true)));
  hooks.edited();
};

// A file dropped beside the mark would otherwise replace the page.
addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
addEventListener('drop', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  if (scene) takeFiles(scene, [...event.dataTransfer.files]);
});

restore();
showResult({ body: empty(say('Loading…', '正在加载……')) });
load();

/** Draws the page for the chosen language, tab, standard and procedure. */
async function load() {
  const [turn, earlier] = [++loads, scene];
  scene = null;
  markStale();
  document.documentElement.lang = say('en', 'zh-Hans');
  document.title = say('Sonorule workbench', 'Sonorule 声学标准工作台');
  byId('main').setAttribute('aria-busy', 'true');
  byId('main').setAttribute('aria-labelledby', `tab-${state.tab}`);
  fill(byId('top'), topBar(load));
  fill(byId('foot'), say('The packs are transcriptions: the published standard prevails.', '规则包为标准的转录，一切以正式发布的标准文本为准。'));

  /** @type {PackHeader[]} */
  let packs = [];
  try {
    ({ packs } = await describe('api/packs'));
    if (turn !== loads) return;
    if (!packs.some((pack) => referenceOf(pack) === state.pack)) state.pack = referenceOf(packs.find(isInForce) ?? packs[0]);
    state.others[state.pack] ??= relativesOf(packs, state.pack).map(referenceOf)[0] ?? '';
    if (!earlier) fill(byId('choice'), chooser(packs, null, load));

    const loaded = await sceneOf(earlier);
    if (turn !== loads) return;
    scene = { ...loaded, hasEditions: hasEditions(packs, loaded.pack, loaded.procedure) };
    byId('main').dataset.tab = state.tab;
    byId('rule').hidden = state.tab !== 'rule';
    fill(byId('choice'), chooser(packs, scene, load));
    fill(byId('rule'), state.tab === 'rule' && rulePanel(scene));
    showResult({ body: empty(say('Evaluating…', '正在计算……')) });
    hooks.redraw();
    run(scene);
  } catch (error) {
    if (turn !== loads) return;
    const { detail, diagnostics = [] } = detailsOf(error);
    fill(byId('choice'), packs.length > 0 && chooser(packs, null, load));
    fill(byId('data'));
    fill(byId('rule'));
    showResult({ body: [[detail, ...diagnostics.map((each) => `${each.location.file}:${each.location.line} ${each.message}`)].map((text) => callout(text, 'error')), button('retry', say('Try again', '重试'), load)] });
  }
  byId('main').removeAttribute('aria-busy');
}

/** @param {Scene | null} earlier @returns {Promise<Scene>} */
async function sceneOf(earlier) {
  const [reference, compared] = [state.pack, state.tab === 'compare' ? state.others[state.pack] : ''];
  /** @type {[Pack, Forms, Pack | null]} */
  const [pack, forms, otherPack] = await Promise.all([
    describe(`api/packs/${reference}`), describe(`workbench/forms/${reference}`), compared && compared !== RULE_FILE ? describe(`api/packs/${compared}`) : null,
  ]);
  const named = (/** @type {Pack | null} */ owner, /** @type {string | undefined} */ name) => owner?.procedures.find((each) => each.name === name);
  const procedure = named(pack, state.procedures[reference]) ?? named(pack, earlier?.procedure.name) ?? pack.procedures[0];
  state.procedures[reference] = procedure.name;

  const other = named(otherPack, procedure.name);
  return { pack, procedure, forms, other, inputs: unionOf(procedure.inputs, other?.inputs ?? []) };
}

/** One form for two editions: the inputs and the choices of both. @param {Field[]} own @param {Field[]} others @returns {Field[]} */
function unionOf(own, others) {
  return [...own.map((field) => {
    const more = fieldNamed(others, field.name)?.choices?.filter((choice) => !field.choices?.some(({ key }) => key === choice.key)) ?? [];
    return field.choices ? { ...field, choices: [...field.choices, ...more] } : field;
  }), ...others.filter((field) => !fieldNamed(own, field.name))];
}
