/** @fileoverview Ways to a node other than the matrix: the search, and the tables of doubtful nodes. */
'use strict';

/**
 * @param {!Scene} scene
 * @param {string} query
 * @return {!Array<number>} the nodes whose label or id contains it in any case; exact matches come first
 */
function findNodes(scene, query) {
  const {ids, labels} = scene.data.names;
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const matcher = (/** !RegExp */ pattern) => (/** number */ node) =>
      pattern.test(ids[node]) || (!!labels && pattern.test(labels[node]));
  const found = scene.nodesWhere(matcher(new RegExp(literal, 'iu')));
  const exact = matcher(new RegExp(`^${literal}$`, 'iu'));
  return [...found.filter(exact), ...found.filter((node) => !exact(node))];
}

/**
 * @param {!Scene} scene
 * @param {!Actions} actions
 */
function showSearch(scene, actions) {
  const query = byId('search').value.trim();
  const found = query ? findNodes(scene, query) : [];
  const among = scene.data.complete ? '' : ' among those listed';
  byId('found').textContent = query ? `${found.length ? counted(found.length, 'node') : 'No node'} found${among}.` : '';
  fillInPages(byId('results'), found, 20, (node) => make('li', nodeLink(scene, node, actions)));
}

/**
 * @param {!Scene} scene
 * @param {number} most
 * @return {!Array<number>} the placed nodes of lowest confidence, lowest first; a doubt under 1% is none
 */
function leastCertain(scene, most) {
  const {doubt, steps} = scene.data.certainty;
  const {community} = scene.levels[scene.answer];
  const doubtful = scene.nodesWhere((node) => doubt[node] >= steps / 100 && community[node] >= 0);
  // Plain numbers sort far faster than a million nodes would, and they give the cut-off.
  const doubts = new Int32Array(doubtful.map((node) => doubt[node])).sort();
  const cutOff = doubts[Math.max(0, doubts.length - most)];
  return doubtful.filter((node) => doubt[node] >= cutOff).sort((a, b) => doubt[b] - doubt[a]).slice(0, most);
}

/**
 * @param {!Scene} scene
 * @param {!Actions} actions
 */
function showTables(scene, actions) {
  const level = scene.levels[scene.answer];
  const fill = (/** string */ id, /** !Array<number> */ nodes, /** function(number): !Array<string> */ facts) => {
    fillInPages(byId(id), nodes, 100, (node) => {
      const cells = [nodeLink(scene, node, actions), communityMark(scene, level, level.community[node]), ...facts(node)];
      return make('tr', ...cells.map((cell) => make('td', cell)));
    });
    byId(id).closest('section').hidden = nodes.length === 0;
  };
  fill('uncertain', leastCertain(scene, 100), (node) => [scene.confidence(node).toFixed(3)]);
  fill('overlapping', Array.from(scene.also.keys()), (node) => [alsoIn(scene, node).join(', ')]);
}
