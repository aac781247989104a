import { saveFile } from './dom.js';
import { say, state } from './state.js';

/** Why the server gave no answer. */
export class Problem extends Error {
  /** @param {ProblemDetails} details */
  constructor(details) {
    super(details.detail);
    this.details = details;
  }
}

/** @typedef {{ request: object, files?: File[], calibrator?: File, layout?: File }} Payload */

/** @type {Map<string, Promise<unknown>>} */
const descriptions = new Map();

/** A description, which is asked for once in each language. @template T @param {string} path @returns {Promise<T>} */
export function describe(path) {
  const key = `${state.language} ${path}`;
  if (!descriptions.has(key)) {
    const answer = send(path).then((response) => response.json());
    answer.catch(() => descriptions.delete(key));
    descriptions.set(key, answer);
  }
  return /** @type {Promise<T>} */ (descriptions.get(key));
}

/** @template T @param {string} path @param {Payload} payload @param {AbortSignal} [signal] @returns {Promise<T>} */
export async function post(path, payload, signal) {
  const answer = await (await send(path, payload, signal)).json();
  signal?.throwIfAborted();
  return answer;
}

/** Saves an answer under the name that the server gives it. @param {string} path @param {string} format @param {Payload} [payload] */
export async function download(path, format, payload) {
  const response = await send(`${path}?format=${format}`, payload);
  const name = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get('Content-Disposition') ?? '')?.[1];
  saveFile(await response.blob(), name ? decodeURIComponent(name) : `sonorule.${format}`);
}

/** @param {unknown} error @returns {ProblemDetails} */
export const detailsOf = (error) => error instanceof Problem ? error.details : { detail: String(error) };

/** @param {string} path @param {Payload} [payload] @param {AbortSignal} [signal] */
async function send(path, payload, signal) {
  const body = new FormData();
  body.append('request', JSON.stringify(payload?.request));
  for (const file of payload?.files ?? []) body.append('file', file);
  if (payload?.calibrator) body.append('calibrator', payload.calibrator);
  if (payload?.layout) body.append('layout', payload.layout);

  const response = await fetch(path, { headers: { 'Accept-Language': state.language }, signal, ...payload && { method: 'POST', body } }).catch(() => {
    throw new Problem({
      detail: say('The server does not answer. Check that “sonorule serve” is still running. What you typed is kept.', '无法连接服务。请确认“sonorule serve”仍在运行。已填写的内容不会丢失。'),
    });
  });
  if (!response.ok) throw new Problem(await response.json().catch(() => ({ detail: `${response.status} ${response.statusText}` })));
  return response;
}
