/** Finds, in built scripts and styles, what the oldest supported browsers lack by MDN's compatibility data. */
import { createRequire } from 'node:module';
import { parse } from 'acorn';
import postcss from 'postcss';
import { BROWSER_FLOOR } from '../../tooling/browser-floor.ts';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The data counts a feature from when it lost its last flaw, so a partial or prefixed one counts here too. */
const since = (feature, browser) =>
  Math.min(
    ...[feature.__compat?.support[browser] ?? []]
      .flat()
      .filter(({ flags, alternative_name }) => !flags && !alternative_name)
      .map(({ version_added }) => parseFloat(String(version_added).replace('≤', '')) || Infinity),
  );
const isNew = (feature) =>
  Boolean(feature?.__compat) &&
  Object.entries(BROWSER_FLOOR).some(([browser, version]) => since(feature, browser) > Number(version));

const GLOBALS = { ...api, ...javascript.builtins };
const INSTANCES = { document: 'Document', navigator: 'Navigator', crypto: 'Crypto', window: 'Window' };

/** A method's owner is unknown in built code, so a name counts only if no older method of these has it. */
const methods = [
  ...['Array', 'ArrayBuffer', 'Map', 'Promise', 'RegExp', 'Set', 'String', 'TypedArray', 'Uint8Array'],
  ...['Blob', 'Element', 'HTMLElement', 'HTMLDialogElement', 'HTMLInputElement', 'Response'],
].flatMap((owner) => Object.entries(GLOBALS[owner]));
const OLD_METHODS = new Set(methods.filter(([, feature]) => !isNew(feature)).map(([name]) => name));
const NEW_METHODS = new Set(methods.map(([name]) => name).filter((name) => !OLD_METHODS.has(name)));

function* nodesOf(root) {
  const pending = [root];
  for (const node of pending) {
    yield node;
    for (const child of Object.values(node).flat()) if (child?.type) pending.push(child);
  }
}

const givesIterator = ({ callee, arguments: given }) =>
  callee?.property?.name === 'matchAll' ||
  (/^(keys|values|entries)$/.test(callee?.property?.name) && !given.length);

function newInNode({ type, object, property, computed, callee, arguments: given, regex, value }) {
  if (type === 'StaticBlock') return 'static {}';
  if (/\(\?<[=!]/.test(regex?.pattern ?? value?.raw ?? (type === 'Literal' ? value : '')))
    return 'lookbehind';
  if (type === 'MemberExpression' && !computed) {
    const owner = INSTANCES[object.name] ?? object.name;
    const members = GLOBALS[owner];
    if (isNew(members) || isNew(members?.[`${property.name}_static`] ?? members?.[property.name]))
      return `${object.name}.${property.name}`;
    if (givesIterator(object) && isNew(GLOBALS.Iterator[property.name])) return `iterator.${property.name}`;
  }
  if (!callee) return undefined;
  // The bundler turns a pattern that is too new into a call, which only puts the failure off.
  const flags = given[1]?.value ?? given[1]?.quasis?.[0].value.raw;
  if (callee.name === 'RegExp' && flags?.includes('v')) return 'the v flag';
  if (isNew(GLOBALS[callee.name] ?? api.Window[callee.name])) return callee.name;
  return !callee.computed && NEW_METHODS.has(callee.property?.name)
    ? `.${callee.property.name}()`
    : undefined;
}

export const tooNewInScript = (code) => [
  ...new Set(
    [...nodesOf(parse(code, { ecmaVersion: 2022, sourceType: 'module' }))].flatMap(
      (node) => newInNode(node) ?? [],
    ),
  ),
];

const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

function newInRule({ type, name, params, selector, prop, value, parent }) {
  const nested = type !== 'decl' && parent.type === 'rule' ? ['nesting'] : [];
  if (type === 'atrule') {
    const range = name === 'media' && /[<>=]/.test(params) ? ['range query'] : [];
    return [...nested, ...range, ...(isNew(css['at-rules'][name]) ? [`@${name}`] : [])];
  }
  if (type === 'rule') {
    const pseudos = captures(selector, /:([a-z-]+)/g).filter((pseudo) => isNew(css.selectors[pseudo]));
    return [...nested, ...pseudos.map((pseudo) => `:${pseudo}`)];
  }
  if (type !== 'decl') return [];
  const property = css.properties[prop];
  if (isNew(property)) return [prop];
  return [
    ...captures(value, /([a-z-]+)\(/g).filter((call) => isNew(css.types[call] ?? css.types.color[call])),
    ...value
      .split(/[\s,]+/)
      .filter((word) => isNew(property?.[word]))
      .map((word) => `${prop}: ${word}`),
    ...captures(value, /\d([dsl]v(?:[hwib]|min|max)|cq(?:[hwib]|min|max)|r?lh)\b/g),
  ];
}

export function tooNewInStyles(code) {
  const found = [];
  postcss.parse(code).walk((node) => void found.push(...newInRule(node)));
  return [...new Set(found)];
}
