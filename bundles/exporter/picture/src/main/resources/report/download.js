/** @fileoverview The membership as a CSV file, with the columns and the guard of the csv exporter. */
'use strict';

/**
 * @param {string} text
 * @return {string} a cell that no spreadsheet runs as a formula
 */
function csvText(text) {
  const negativeNumber = /^-(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;
  const guarded = /^'*[=+\-@\t\r]/.test(text) && !negativeNumber.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^[#% ]| $/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/**
 * @param {!Scene} scene
 * @param {number} windowIndex
 * @return {!Map<string, function(number): (string|number|boolean)>} the columns by name
 */
function csvColumns(scene, windowIndex) {
  const {names, facts, certainty, twoMode, roles, label} = scene.data;
  const numberIn = (/** !Level */ level) => (/** number */ node) =>
      level.community[node] < 0 ? '' : scene.number(level.community[node], level);
  const columns = new Map();
  columns.set('node', (node) => csvText(names.ids[node]));
  columns.set('label', (node) => csvText(scene.name(node)));
  if (certainty) {
    columns.set('community', numberIn(scene.levels[scene.answer]));
    columns.set('confidence', (node) => scene.confidence(node));
  }
  columns.set('position', (node) => facts.positions[node] + 1);
  if (certainty) {
    columns.set('boundary', (node) => certainty.boundary[node] === 1);
    columns.set('also', (node) => alsoIn(scene, node).join(' '));
  }
  if (scene.levels.length > 1) {
    scene.levels.forEach((level, index) => columns.set(`level_${index + 1}`, numberIn(level)));
  }
  if (twoMode) {
    columns.set('mode', (node) => scene.secondMode(node) ? 2 : 1);
  }
  if (label !== undefined) {
    columns.set('window', () => windowIndex);
    columns.set('window_label', () => csvText(label));
  }
  const scores = roles ? {'participation': roles.participation, 'hub_z': roles.hubScore, 'stayed': roles.stayed} : {};
  for (const [name, millionths] of Object.entries(scores)) {
    if (millionths) {
      columns.set(name, (node) => millionths[node] / 1e6);
    }
  }
  return columns;
}

/**
 * Saves the listed nodes of every scene, along the ordering.
 * @param {!Array<?>} packedScenes
 * @return {!Promise<undefined>}
 */
async function download(packedScenes) {
  const scenes = (await unpack(packedScenes)).map((data) => new Scene(data));
  const tables = scenes.map((scene, index) => csvColumns(scene, index));
  const header = Array.from(new Set(tables.flatMap((columns) => Array.from(columns.keys()))));
  const lines = [header.join(',')];
  tables.forEach((columns, index) => {
    const cells = header.map((name) => columns.get(name) || (() => ''));
    for (let node = 0; node < scenes[index].size; node++) {
      lines.push(cells.map((cell) => cell(node)).join(','));
    }
  });
  const link = make('a');
  const partial = scenes.some((scene) => !scene.data.complete) ? '-partial' : '';
  link.download = `${header.includes('community') ? 'membership' : 'ordering'}${partial}.csv`;
  link.href = URL.createObjectURL(new Blob([lines.join('\n'), '\n'], {type: 'text/csv;charset=utf-8'}));
  link.click();
}
