// What the readers said of the data.

import { remedyButtons } from '../data/remedies.js';
import { fold, h } from '../dom.js';
import { bracket, lineOf } from '../format.js';
import { say } from '../state.js';

const RANKS = ['error', 'warning', 'notice'];
const MOST_IN_SIGHT = 5;

/** Errors, warnings, then notices; past the first few, folded. @param {Scene} scene @param {Reading[]} reading @returns {Child} */
export function readingList(scene, reading) {
  const sorted = [...reading].sort((a, b) => RANKS.indexOf(a.severity) - RANKS.indexOf(b.severity));
  const all = sorted.map((problem, index) => h('p', { class: 'callout', 'data-tone': problem.severity, 'data-code': problem.code },
    placeOf(problem.place), problem.text, remedyButtons(scene, `reading-${index}`, problem.remedies)));
  const rest = all.slice(MOST_IN_SIGHT);
  const warnings = sorted.slice(MOST_IN_SIGHT).filter((problem) => problem.severity !== 'notice').length;
  const title = bracket(say(`${rest.length} more on how the data was read`, `另有 ${rest.length} 条数据读取说明`),
    warnings > 0 ? say(`warnings: ${warnings}`, `其中警告 ${warnings} 条`) : undefined);
  return [all.slice(0, MOST_IN_SIGHT), rest.length > 0 && fold('more-reading', title, rest)];
}

/** @param {Place} place */
function placeOf(place) {
  const sheet = place.sheet && say(`sheet “${place.sheet}”`, `工作表“${place.sheet}”`);
  const column = place.column && say(`column ${letters(place.column)}`, `${letters(place.column)} 列`);
  const parts = [place.file, sheet, place.line && lineOf(place), column].filter(Boolean);
  return parts.length > 0 && bracket(parts.join(say(', ', ' ')), place.heading) + say(': ', '：');
}

/** A column's name as spreadsheets show it. @param {number} column @returns {string} */
function letters(column) {
  return column <= 0 ? '' : letters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + (column - 1) % 26);
}
