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
 * @return {!Array<!Node>}
 */
function nodeDetails({scene, node, level, attribute}) {
  const {names, facts, certainty, known, twoMode} = scene.data;
  const placed = level && level.community[node] >= 0;
  const {participation, hubScore, stayed} = /** @type {!Roles} */ ((placed && scene.data.roles) || {});
  return [
    make('h2', 'Node ', make('bdi', scene.name(node))),
    factList([
      ['Id', names.ids[node] === scene.name(node) ? '' : names.ids[node]],
      ['Mode', twoMode ? (scene.secondMode(node) ? 'second' : 'first') : ''],
      ['Neighbours', scene.data.sampled ? '' : numeral(facts.degrees[node])],
      ['Position', numeral(facts.positions[node] + 1)],
      ['Community', level && !placed ? 'none, as it has no links' : ''],
      ['Confidence', placed ? scene.confidence(node).toFixed(3) : ''],
      ['Stayed with it', stayed ? `in ${Math.round(stayed[node] / 1e4)}% of the runs` : ''],
      ['Spread of its links', participation ? (participation[node] / 1e6).toFixed(2) : ''],
      ['Score as a hub', hubScore ? (hubScore[node] / 1e6).toFixed(1) : ''],
      ['Between blocks', placed && certainty.boundary[node] ? 'yes' : ''],
      ['Also in', level === scene.levels[scene.answer] ? alsoIn(scene, node).join(', ') : ''],
      ['Known group', (known && known.names[known.group[node]]) || ''],
      attribute ? [attribute.name, attribute.names[attribute.group[node]] || ''] : ['', ''],
    ]),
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
  const listed = members.length < level.sizes[community] ? `The ${numeral(members.length)} listed members` : 'Members';
  return [
    make('div.toolbar', make('h2', 'Community ', communityMark(scene, level, community)),
        level.count > 1 ? make('div', turn(-1, 'Previous'), ' ', turn(1, 'Next')) : ''),
    factList([
      ['Name', level.names ? level.names[community] : ''],
      ['Traits', level.traits ? level.traits[community] : ''],
      ['Trust', level.stability ? `${Math.round(100 * level.stability[community])}% came back` : ''],
      ['Nodes', numeral(level.sizes[community])],
      [`${measure} inside`, amount(inside)],
      [`${measure} to others`, amount(outside)],
      ['Conductance', outside > 0 ? (outside / Math.min(volume, totalVolume - volume)).toFixed(3) : '0'],
    ]),
    make('h3', sampled ? 'Closest neighbours, in the sample of links' : 'Closest neighbours'),
    neighbours.children.length > 0 ? neighbours : make('p.quiet', outside > 0 ? 'Left out of this report.' : 'None.'),
    make('h3', `${listed}, best connected first`),
    memberList,
  ];
}

/**
 * @param {!Level} level
 * @param {number} most
 * @return {!Array<number>} its largest communities, along the diagonal
 */
function largestCommunities(level, most) {
  const bySize = Array.from(level.sizes.keys()).sort((a, b) => level.sizes[b] - level.sizes[a]);
  return bySize.slice(0, most).sort((a, b) => a - b);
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
      'table', row('th', [level.count > most ? 'Largest' : 'Community', 'Nodes', 'Best connected']),
      ...largestCommunities(level, most).map((community) => row('td', [
        button('button.link', () => actions.community(community), communityMark(scene, level, community)),
        numeral(level.sizes[community]),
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
  const hint = make('p.quiet', level ? 'Select a community for its members and figures.' : 'Select a row for its node.');
  // The page opens with a fuller table of the answer.
  const tabled = byId('table') && level === scene.levels[scene.answer];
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
  const buttons = largestCommunities(level, most).map((community) => {
    const element = button('button', () => actions.community(community), communityMark(scene, level, community));
    element.title = counted(level.sizes[community], 'node');
    element.value = community;
    return element;
  });
  const rest = level.count > most ? [make('span.quiet', `The ${most} largest of ${numeral(level.count)}.`)] : [];
  byId('communities').replaceChildren(...buttons, ...rest);
}
