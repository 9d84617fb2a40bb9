/** @fileoverview The menu of attributes that colours the nodes, and the keys to the colours. */
'use strict';

/**
 * Offers the scene's attributes. The choice stays if the scene has an attribute of that name.
 * @param {!Scene} scene
 */
function showAttributes(scene) {
  const menu = byId('attribute');
  const {attributes} = scene.data.values;
  const chosen = attributes.findIndex(({name}) => name === menu.value);
  const usual = new Option(scene.levels.length > 0 ? 'what was found' : 'nothing', '');
  menu.replaceChildren(usual, ...attributes.map(({name}) => new Option(name, name)));
  menu.selectedIndex = chosen + 1;
  byId('colouring').hidden = attributes.length === 0;
}

/**
 * @param {!Scene} scene
 * @return {!Classes|undefined} the attribute that the menu is on
 */
function chosenAttribute(scene) {
  return scene.data.values.attributes[byId('attribute').selectedIndex - 1];
}

/**
 * @param {number} rgb
 * @param {string} meaning
 * @return {!Node}
 */
function keyEntry(rgb, meaning) {
  return make('li', swatch(rgb), make('bdi', meaning));
}

/**
 * @param {string} heading
 * @param {!Classes|undefined} classes
 * @return {!Array<!Node>} the items of their key, or only their number if a key would be too long to read
 */
function classKey(heading, classes) {
  if (!classes) {
    return [];
  }
  const {names, colours} = classes;
  return names.length > 16 ? [make('li.heading', `${heading}: ${counted(names.length, 'group')}`)] :
      [make('li.heading', `${heading}:`), ...names.map((name, i) => keyEntry(colours[i], name))];
}

/**
 * @param {!Scene} scene
 * @param {!Level|undefined} level
 * @return {!Array<!Node>} the items of a key to its largest communities
 */
function communityKey(scene, level) {
  if (!level) {
    return [];
  }
  const most = 30;
  const entries = scene.largest(level, most).map((community) => keyEntry(
      level.outlines.colours[community],
      [scene.number(community, level), level.names && level.names[community]].filter(Boolean).join(': ')));
  const heading = level.count > most ? `The largest of ${level.summary}:` : `${capital(level.nouns)}:`;
  return [make('li.heading', heading), ...entries];
}

/**
 * @param {!Focus} focus
 * @return {!Array<!Node>} the items of a key to the matrix's strips, but for that of the communities
 */
function stripKey(focus) {
  const {scene, attribute} = focus;
  return [
    ...(showsBoundary(focus) ? [make('li.heading', 'between:'), keyEntry(FUZZY, 'nodes that lay between blocks')] : []),
    ...classKey('known', scene.data.known),
    ...classKey(attribute ? attribute.name : '', attribute),
  ];
}
