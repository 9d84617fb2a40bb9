/** @fileoverview Ways to a node other than the matrix: the search, and the tables of doubtful nodes. */
'use strict';

/**
 * @param {string} text
 * @return {string} its letters and digits, in lower case and without accents
 */
function spelling(text) {
  return text.normalize('NFKD').toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * @param {!Scene} scene
 * @param {string} query
 * @return {!Array<number>} the nodes whose label or id contains it, however spaced or accented; the closest come first
 */
function findNodes(scene, query) {
  const {ids} = scene.data.names;
  const namesOf = (/** number */ node) => scene.name(node) === ids[node] ? [ids[node]] : [scene.name(node), ids[node]];
  scene.spellings = scene.spellings || ids.map((id, node) => ` ${namesOf(node).map(spelling).join(' ')} `);
  const {spellings} = scene;
  const wanted = spelling(query);
  const found = scene.nodesWhere(
      (node) => wanted ? spellings[node].includes(wanted) : namesOf(node).some((name) => name.includes(query)));
  const [exact, whole, partial] = [[], [], []];
  for (const node of found) {
    (namesOf(node).includes(query) ? exact : spellings[node].includes(` ${wanted} `) ? whole : partial).push(node);
  }
  return exact.concat(whole, partial);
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
    fillInPages(byId(id), nodes, 10 * Math.ceil(nodes.length / 200), (node) => {
      const cells = [nodeLink(scene, node, actions), communityMark(scene, level, level.community[node]), ...facts(node)];
      return make('tr', ...cells.map((cell) => make('td', cell)));
    });
    byId(id).closest('section').hidden = nodes.length === 0;
  };
  fill('uncertain', leastCertain(scene, 100), (node) => [scene.confidence(node).toFixed(3)]);
  fill('overlapping', Array.from(scene.also.keys()), (node) => [alsoIn(scene, node).join(', ')]);
}
