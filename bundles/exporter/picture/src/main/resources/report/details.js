/** @fileoverview What the page tells about the selected node and community. */
'use strict';

/**
 * @param {!Scene} scene
 * @param {number} node
 * @param {!Actions} actions
 * @return {!Node}
 */
function nodeLink(scene, node, actions) {
  return button('button.link', () => actions.node(node), scene.name(node));
}

/**
 * @param {!Scene} scene
 * @param {!Level} level
 * @param {number} community
 * @return {!Node} its colour and number
 */
function communityMark(scene, level, community) {
  return make('span', swatch(level.outlines.colours[community]), `${scene.number(community, level)}`);
}

/**
 * @param {!Array<!Array<string>>} facts terms and their values; those without a value are left out
 * @return {!Node}
 */
function factList(facts) {
  const known = facts.filter((fact) => fact[1] !== '');
  return make('dl', ...known.flatMap(([term, value]) => [make('dt', term), make('dd', value)]));
}

/**
 * @param {!Focus} focus
 * @return {!Array<!Array<string>>} the selected node's own values of the first attributes and of the chosen one
 */
function nodeValues({scene, node, attribute}) {
  const {attributes, texts} = scene.data.values;
  return attributes.filter((each, index) => index < 8 || each === attribute).map(({name, values, names, group}) =>
      values === undefined ? [`${name}, as in the key`, names[group[node]]] : [name, texts[values][node] || 'no value']);
}

/**
 * @param {!Scene} scene
 * @param {number} node it is in a community
 * @return {!Array<!Array<string>>} what is known of it in the answer, and at no other level
 */
function nodeScores(scene, node) {
  const {participation, hubScore, stayed} = /** @type {!Roles} */ (scene.data.roles || {});
  const hasChoice = scene.levels[scene.answer].count > 1;
  return [
    ['Confidence', hasChoice ? scene.confidence(node).toFixed(3) : ''],
    ['Stayed with it', stayed ? `in ${Math.round(stayed[node] / 1e4)}% of the runs` : ''],
    ['Spread of its links', hasChoice && participation ? (participation[node] / 1e6).toFixed(2) : ''],
    ['Score as a hub', hubScore ? (hubScore[node] / 1e6).toFixed(1) : ''],
    ['Between blocks', scene.data.certainty.boundary[node] ? 'yes' : ''],
    ['Also in', alsoIn(scene, node).join(', ')],
  ];
}

/**
 * @param {!Focus} focus
 * @return {!Array<!Node>}
 */
function nodeDetails(focus) {
  const {scene, node, level, matrix} = focus;
  const {names, facts, known, twoMode, modes} = scene.data;
  const second = scene.secondMode(node);
  const placed = focus.community >= 0;
  const place = matrix.data.places[node];
  const axis = twoMode ? (second ? 'Column' : 'Row') : 'Row and column';
  const elsewhere = `Confidence is known only for the answer. For this level, run with --level ${focus.levelNumber()}.`;
  return [
    make('h2', `${capital(modes[second ? 1 : 0])} `, make('bdi', scene.name(node))),
    factList([
      ['Id', names.ids[node] === scene.name(node) ? '' : names.ids[node]],
      ['Neighbours', scene.data.sampled ? '' : numeral(facts.degrees[node])],
      [axis, place < 0 ? '' : `${numeral(place + 1)} of ${numeral(second ? matrix.data.columns : matrix.data.rows)}`],
      ['Community', level && !placed ? 'none, as it has no links' : ''],
      ...(placed && focus.atAnswer() ? nodeScores(scene, node) : []),
      ['Known group', (known && known.names[known.group[node]]) || ''],
      ...nodeValues(focus),
    ]),
    ...(placed && !focus.atAnswer() ? [make('p.quiet', elsewhere)] : []),
  ];
}

/**
 * @param {!Scene} scene
 * @param {number} node
 * @return {!Array<number>} the numbers of its further communities
 */
function alsoIn(scene, node) {
  return (scene.also.get(node) || []).map((community) => scene.number(community));
}

/**
 * @param {!Scene} scene
 * @param {!Level} level
 * @param {number} community
 * @param {!Actions} actions
 * @return {!Array<!Node>}
 */
function communityDetails(scene, level, community, actions) {
  const {weighted, facts, sampled} = scene.data;
  const [inside, outside] = [level.inside[community], level.outside[community]];
  const volume = 2 * inside + outside;
  const totalVolume = level.inside.reduce((sum, weight, other) => sum + 2 * weight + level.outside[other], 0);
  const measure = weighted ? 'Weight' : 'Links';
  const amount = (/** number */ value) => numeral(weighted ? value : Math.round(value), 4);
  const members = scene.nodesWhere((node) => level.community[node] === community);
  members.sort((a, b) => facts.degrees[b] - facts.degrees[a]);
  const memberList = make('ul.names');
  memberList.id = 'members';
  fillInPages(memberList, members, 200, (node) => make('li', nodeLink(scene, node, actions)));
  const neighbours = make('ul.names');
  neighbours.id = 'neighbours';
  level.tieOwners.forEach((owner, tie) => {
    if (owner === community) {
      const other = level.tieNeighbours[tie];
      const link = button('button.link', () => actions.community(other), communityMark(scene, level, other));
      const size = amount(level.tieWeights[tie]);
      neighbours.append(make('li', link, weighted ? ` (weight ${size})` : ` (${size} link${size === '1' ? '' : 's'})`));
    }
  });
  const turn = (/** number */ by, /** string */ label) =>
      button('button', () => actions.community((community + by + level.count) % level.count), label);
  const size = level.sizes.reduce((sum, inMode) => sum + inMode[community], 0);
  const listed = members.length < size ? `The ${numeral(members.length)} listed members` : 'Members';
  return [
    make('div.toolbar', make('h2', `${capital(level.noun)} `, communityMark(scene, level, community)),
        level.count > 1 ? make('div', turn(-1, 'Previous'), ' ', turn(1, 'Next')) : ''),
    factList([
      ['Name', level.names ? level.names[community] : ''],
      ['Traits', level.traits ? level.traits[community] : ''],
      ['Trust', level.stability ? `${Math.round(100 * level.stability[community])}% came back` : ''],
      ...modeHeadings(scene).map((heading, mode) => [heading, numeral(level.sizes[mode][community])]),
      [`${measure} inside`, amount(inside)],
      [`${measure} to others`, amount(outside)],
      ['Conductance', outside > 0 ? (outside / Math.min(volume, totalVolume - volume)).toFixed(3) : '0'],
    ]),
    make('p.quiet', 'Conductance is the share of the members’ links that lead out, or of the others’ links that lead in ' +
        'if those are fewer. The lower it is, the better they are set apart.'),
    make('h3', sampled ? 'Closest neighbours, in the sample of links' : 'Closest neighbours'),
    neighbours.children.length > 0 ? neighbours : make('p.quiet', outside > 0 ? 'Left out of this report.' : 'None.'),
    make('h3', `${listed}, best connected first`),
    memberList,
  ];
}

/**
 * @param {!Scene} scene
 * @return {!Array<string>} for the sizes of a community
 */
function modeHeadings(scene) {
  return scene.data.modes.map((noun) => capital(`${noun}s`));
}

/**
 * @param {!Scene} scene
 * @param {!Level} level
 * @param {!Actions} actions
 * @return {!Node} a table of the largest communities, each with its best connected member
 */
function overview(scene, level, actions) {
  const {degrees} = scene.data.facts;
  const leaders = new Int32Array(level.count).fill(-1);
  for (let node = 0; node < scene.size; node++) {
    const community = level.community[node];
    if (community >= 0 && (leaders[community] < 0 || degrees[node] > degrees[leaders[community]])) {
      leaders[community] = node;
    }
  }
  const most = 15;
  const row = (/** string */ tag, /** !Array<string|!Node> */ cells) => make('tr', ...cells.map((cell) => make(tag, cell)));
  return make(
      'table', row('th', [level.count > most ? 'Largest' : capital(level.noun), ...modeHeadings(scene), 'Best connected']),
      ...scene.largest(level, most).map((community) => row('td', [
        button('button.link', () => actions.community(community), communityMark(scene, level, community)),
        ...level.sizes.map((inMode) => numeral(inMode[community])),
        leaders[community] < 0 ? '' : nodeLink(scene, leaders[community], actions),
      ])));
}

/**
 * @param {!Focus} focus
 * @param {!Actions} actions
 */
function showDetails(focus, actions) {
  const {scene, level, node, community} = focus;
  const panel = byId('details');
  const held = panel.contains(document.activeElement) ? document.activeElement.textContent : null;
  const parts = [
    ...(node >= 0 ? nodeDetails(focus) : []),
    ...(level && community >= 0 ? communityDetails(scene, level, community, actions) : []),
  ];
  const hint = make('p.quiet', level ? `Select a ${level.noun} for its members and figures.` : 'Select a row for its node.');
  // The page opens with a fuller table of the answer.
  const tabled = byId('table') && focus.atAnswer();
  panel.replaceChildren(...(parts.length > 0 ? parts : [hint, level && !tabled ? overview(scene, level, actions) : '']));
  // The button that had the keyboard is gone, so its successor or the panel takes over.
  if (held !== null) {
    (all('#details button').find((element) => element.textContent === held) || panel).focus({preventScroll: true});
  }
}

/**
 * A button for each of the largest communities.
 * @param {!Scene} scene
 * @param {!Level} level
 * @param {!Actions} actions
 */
function showCommunities(scene, level, actions) {
  const most = 30;
  const buttons = scene.largest(level, most).map((community) => {
    const element = button('button', () => actions.community(community), communityMark(scene, level, community));
    element.title = scene.data.modes.map((noun, mode) => counted(level.sizes[mode][community], noun)).join(' and ');
    element.value = community;
    return element;
  });
  const rest = level.count > most ? [make('span.quiet', `The ${most} largest of ${numeral(level.count)}.`)] : [];
  byId('communities').setAttribute('aria-label', capital(level.nouns));
  byId('communities').replaceChildren(...buttons, ...rest);
}
