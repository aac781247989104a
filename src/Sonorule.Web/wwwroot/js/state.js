// All that the user has chosen and typed. Controls only mirror it, so redrawing loses nothing; it also outlives a reload of the tab.

const KEY = 'sonorule-1';

export const state = {
  language: navigator.language.toLowerCase().startsWith('zh') ? 'zh' : 'en',
  tab: 'evaluate',
  pack: '',
  /** Whether dated records are judged by the edition in force on their date. */
  byDate: true,
  /** By pack. @type {Texts} */
  procedures: {},
  /** By pack: the pack to compare it with. @type {Texts} */
  others: {},
  /** @type {{ name: string, yaml: string } | null} */
  ruleFile: null,
  /** By procedure, so that editions share their data. @type {Record<string, Draft>} */
  drafts: {},
  /** By pack. @type {Record<string, RuleDraft>} */
  rules: {},
};

/** By procedure. Files are too large for the tab's storage. @type {Map<string, File[]>} */
export const files = new Map();

/** By procedure: the recording of a calibrator. @type {Map<string, File>} */
export const calibrators = new Map();

/** By procedure: the layout to read by. @type {Map<string, File>} */
export const layouts = new Map();

/** What main.js does after an edit, and after a change that needs the page drawn again. */
export const hooks = { edited() {}, redraw() {} };

export const say = (/** @type {string} */ english, /** @type {string} */ chinese) => state.language === 'zh' ? chinese : english;

/** @param {Scene} scene */
export function draftOf(scene) {
  if (!Object.hasOwn(state.drafts, scene.procedure.name)) {
    state.drafts[scene.procedure.name] = { mode: 'form', texts: {}, bands: {}, ranges: {}, rows: {}, pasted: '', common: {}, columns: {}, options: {}, details: {} };
  }
  return state.drafts[scene.procedure.name];
}

/** @param {PackHeader} pack */
export const referenceOf = (pack) => `${pack.id}@${pack.edition}`;

/** @param {Pack} pack */
export const ruleOf = (pack) => state.rules[referenceOf(pack)] ??= { header: {}, cells: {}, clauses: {} };

export function save() {
  try {
    localStorage.setItem(KEY, state.language);
    sessionStorage.setItem(KEY, JSON.stringify(state));
  } catch {
    forget();
  }
}

export function restore() {
  try {
    state.language = localStorage.getItem(KEY) ?? state.language;
    Object.assign(state, JSON.parse(sessionStorage.getItem(KEY) ?? '{}'));
  } catch {
    forget();
  }
}

// Where storage is full, an older copy must not come back in place of newer typing.
function forget() {
  try {
    sessionStorage.removeItem(KEY);
  } catch {
    // Storage is switched off, and the page works without it.
  }
}
