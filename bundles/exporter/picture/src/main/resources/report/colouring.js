/** @fileoverview The menu of attributes that colours a strip of the matrix, and its key. */
'use strict';

/**
 * Offers the scene's attributes. The choice stays if the scene has an attribute of that name.
 * @param {!Scene} scene
 */
function showAttributes(scene) {
  const menu = byId('attribute');
  const {attributes} = scene.data;
  const chosen = menu.options.length === 0 ? 0 : attributes.findIndex(({name}) => name === menu.value);
  menu.replaceChildren(...attributes.map(({name}) => new Option(name, name)), new Option('nothing', ''));
  menu.selectedIndex = chosen < 0 ? attributes.length : chosen;
  byId('colouring').hidden = attributes.length === 0;
}

/**
 * Shows the key of the attribute that the menu is on.
 * @param {!Scene} scene
 * @return {!Classes|undefined} that attribute
 */
function showKey(scene) {
  const attribute = scene.data.attributes[byId('attribute').selectedIndex];
  const entries = attribute ? attribute.names.map((name, i) => make('li', swatch(attribute.colours[i]), make('bdi', name))) : [];
  byId('key').replaceChildren(...entries);
  return attribute;
}
