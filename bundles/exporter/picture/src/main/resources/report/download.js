/** @fileoverview The membership as a CSV file, with the columns and the guard of the csv exporter. */
'use strict';

/**
 * @param {string} text
 * @return {string} a cell that no spreadsheet runs as a formula
 */
function csvText(text) {
  const negativeNumber = /^-(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;
  const guarded = /^'*[=+\-@\t\r]/.test(text) && !negativeNumber.test(text) ? `'${text}` : text;
  return /[",;\0-\x1f]|^[#% ]| $/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/**
 * @param {!Scene} scene
 * @param {number} windowIndex
 * @return {!Array<function(number): string>} the cells of each of the scene's columns
 */
function csvColumns(scene, windowIndex) {
  const {names, facts, certainty, roles, label, values} = scene.data;
  const numberIn = (/** !Level */ level) => (/** number */ node) =>
      level.community[node] < 0 ? '' : scene.number(level.community[node], level);
  const derived = {
    'node': (node) => names.ids[node],
    'label': (node) => scene.name(node),
    'community': numberIn(scene.levels[scene.answer]),
    'confidence': (node) => scene.confidence(node),
    'position': (node) => facts.positions[node] + 1,
    'boundary': (node) => certainty.boundary[node] === 1,
    'also': (node) => alsoIn(scene, node).join(' '),
    'mode': (node) => scene.secondMode(node) ? 2 : 1,
    'window': () => windowIndex,
    'window_label': () => label,
    'participation': (node) => roles.participation[node] / 1e6,
    'hub_z': (node) => roles.hubScore[node] / 1e6,
    'stayed': (node) => roles.stayed[node] / 1e6,
  };
  scene.levels.forEach((level, index) => derived[`level_${index + 1}`] = numberIn(level));
  return values.columns.map((column) => (node) => {
    const cell = column.values === undefined ? `${derived[column.name](node)}` : values.texts[column.values][node];
    return column.text ? csvText(cell) : cell;
  });
}

/**
 * Saves the listed nodes of every scene, along the ordering.
 * @param {!Array<?>} packedScenes
 * @return {!Promise<undefined>}
 */
async function download(packedScenes) {
  const scenes = (await unpack(packedScenes)).map((data) => new Scene(data));
  const namesIn = (/** !Scene */ scene) => scene.data.values.columns.map(({name}) => name);
  const header = Array.from(new Set(scenes.flatMap(namesIn)));
  const lines = [header.map(csvText).join(',')];
  scenes.forEach((scene, index) => {
    const columns = csvColumns(scene, index);
    const cells = header.map((name) => columns[namesIn(scene).indexOf(name)] || (() => ''));
    for (let node = 0; node < scene.size; node++) {
      lines.push(cells.map((cell) => cell(node)).join(','));
    }
  });
  const partial = scenes.some(({data}) => !data.complete || !data.values.allColumns) ? '-partial' : '';
  const name = `${scenes[0].levels.length > 0 ? 'membership' : 'ordering'}${partial}.csv`;
  saveFile(name, new Blob([lines.join('\n'), '\n'], {type: 'text/csv;charset=utf-8'}));
}
