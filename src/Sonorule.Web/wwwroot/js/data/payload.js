// Turns a draft into a request, and the server's refusals back into marks on the form.

import { showError } from '../controls.js';
import { bandsOf, fieldNamed, isMap } from '../format.js';
import { calibrators, draftOf, files, layouts, say } from '../state.js';
import { rangeOf } from './band-grid.js';
import { columnsOf, isFilled } from './row-grid.js';

const RECORDING_OPTIONS = ['calibration', 'channel', 'resolution'];

/** @param {Field} field */
export const isBanded = (field) => field.type === 'spectrum' && field.bands !== 'lines';

/** @param {Field} field */
export const isTabular = (field) => field.type === 'list' || field.type === 'record';

/** @param {Field} field */
export const isSingle = (field) => !isTabular(field) && field.type !== 'spectrum' && field.type !== 'log';

/** A log cannot be typed. @param {Scene} scene */
export const takesLog = (scene) => scene.inputs.some((field) => field.type === 'log');

/** Whether the data is a WAV recording, which needs its calibration. @param {Scene} scene */
export const hasRecording = (scene) => modeOf(scene) === 'file' && (files.get(scene.procedure.name) ?? []).some((file) => /\.(wave?|bwf)$/i.test(file.name));

/** @param {Scene} scene */
export const modeOf = (scene) => takesLog(scene) && draftOf(scene).mode === 'form' ? 'file' : draftOf(scene).mode;

/** The required inputs that the form still lacks. @param {Scene} scene */
export const lacking = (scene) => modeOf(scene) === 'form' ? scene.procedure.inputs.filter((field) => !field.optional && valueOf(field, draftOf(scene)) === null) : [];

/** Null while there is no data. @param {Scene} scene @returns {import('../api.js').Payload | null} */
export function payloadOf(scene) {
  const [draft, mode, procedure] = [draftOf(scene), modeOf(scene), scene.procedure.name];
  if (mode === 'form') return { request: { procedure, set: Object.fromEntries(scene.inputs.map((field) => [field.name, valueOf(field, draft)])) } };

  // The mark tells the reader that the text is UTF-8.
  const sent = mode === 'file' ? files.get(procedure) ?? [] : draft.pasted.trim() ? [new File(['\ufeff', draft.pasted], say('pasted cells', '粘贴的表格'))] : [];
  const set = filled(draft.common, scene.inputs.filter(isSingle).map((field) => field.name));
  const columns = filled(draft.columns, mappable(scene).map(([name]) => name));

  // Only what is on the page is sent.
  const isRecording = hasRecording(scene);
  const options = filled(draft.options, Object.keys(draft.options).filter((key) => RECORDING_OPTIONS.includes(key) === isRecording));
  if (sent.length === 0) return null;
  return isRecording
    ? { request: { procedure, set, options }, files: sent, calibrator: calibrators.get(procedure) }
    : { request: { procedure, set, columns, options }, files: sent, layout: layouts.get(procedure) };
}

/**
 * What a file's columns may hold, by name and label: the usual ones, and those that a remedy has named.
 * @param {Scene} scene @returns {[string, string][]}
 */
export function mappable(scene) {
  const usual = takesLog(scene) ? ['time', 'level', 'station', 'exclude']
    : ['id', ...scene.inputs.filter(isSingle).map((field) => field.name)];
  return [...new Set([...usual, ...draftOf(scene).moreColumns ?? []])].map((name) => [name, columnLabel(scene, name) ?? name]);
}

/** @param {Scene} scene @param {string} name @returns {string | undefined} */
export function columnLabel(scene, name) {
  const fields = [...scene.inputs, ...scene.inputs.flatMap((field) => (field.item ?? field).fields ?? [])];
  return fieldNamed(fields, name)?.label ?? scene.forms.columns[name];
}

/** Puts a refusal beside its field or row; false if it has none on the page. @param {Scene} scene @param {Refusal} refusal */
export function markRefusal(scene, refusal) {
  const field = fieldNamed(scene.inputs, refusal.input ?? '');
  if (!field) return false;
  const id = `in-${field.name}`;

  // Empty rows are not sent, so an item's number counts only the filled ones.
  const row = refusal.item && draftOf(scene).rows[field.name]?.flatMap((each, index) => isFilled(field, each) ? [index] : [])[refusal.item - 1];
  return (row !== undefined && showError(`${id}-${row}`, refusal.message)) || showError(id, refusal.message, refusal.band ? `${id}-${refusal.band}` : id);
}

/** The typed part of a draft that holds these values. @param {Scene} scene @param {Values} values */
export function typed(scene, values) {
  /** @type {Pick<Draft, 'texts' | 'bands' | 'ranges' | 'rows'>} */
  const form = { texts: {}, bands: {}, ranges: {}, rows: {} };
  const text = (/** @type {Value} */ value) => value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
  const texts = (/** @type {Values} */ map) => Object.fromEntries(Object.entries(map).map(([key, value]) => [key, text(value)]));
  for (const field of scene.inputs) {
    const value = values[field.name] ?? null;
    if (value === null) continue;
    if (isBanded(field) && isMap(value)) {
      form.bands[field.name] = texts(value);
      form.ranges[field.name] = rangeOf(Object.keys(value).map(Number));
    } else if (isTabular(field)) {
      form.rows[field.name] = (Array.isArray(value) ? value : [value]).map((item) => texts((field.item ?? field).fields && isMap(item) ? item : { [field.name]: item }));
    } else {
      form.texts[field.name] = isMap(value) ? bandsOf(value).map((band) => `${band}\t${text(value[band])}`).join('\n') : text(value);
    }
  }
  return form;
}

/** What was typed for an input, still as text; null if nothing was. @param {Field} field @param {Draft} draft @returns {Value} */
function valueOf(field, draft) {
  if (isBanded(field)) {
    const levels = filled(draft.bands[field.name] ?? {}, Object.keys(draft.bands[field.name] ?? {}));
    return Object.keys(levels).length > 0 ? levels : null;
  }
  if (!isTabular(field)) return draft.texts[field.name]?.trim() || null;

  const items = (draft.rows[field.name] ?? []).filter((row) => isFilled(field, row))
    .map((row) => (field.item ?? field).fields ? filled(row, columnsOf(field).map((column) => column.name)) : row[field.name]);
  return items.length === 0 ? null : field.type === 'list' ? items : items[0];
}

/** @param {Texts} texts @param {string[]} keys */
function filled(texts, keys) {
  return Object.fromEntries(keys.filter((key) => texts[key]?.trim()).map((key) => [key, texts[key].trim()]));
}
