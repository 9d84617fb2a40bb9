/** @fileoverview Unpacks the first scene and wires up the page's controls. */
'use strict';

/**
 * @param {string} selector
 * @param {function(?)} action it gets the data attributes of the element that was clicked
 */
function onClick(selector, action) {
  for (const element of all(selector)) {
    element.addEventListener('click', () => action(element.dataset));
  }
}

/** @param {!Explorer} explorer */
function wireSearch(explorer) {
  const input = byId('search');
  input.addEventListener('input', () => showSearch(explorer.focus.scene, explorer.actions));
  input.addEventListener('keydown', (/** !KeyboardEvent */ event) => {
    if (event.key === 'Enter') {
      all('#results button').slice(0, 1).forEach((first) => first.click());
    }
  });
}

/**
 * The controls of a single network: its matrices, its levels and its drawing.
 * @param {!Explorer} explorer
 */
function wireNetwork(explorer) {
  const {scene} = explorer.focus;
  onClick('#views button', (data) => explorer.setView(data['view']));
  for (const element of all('#views button')) {
    element.hidden = !scene.data[element.dataset['view']];
  }
  const slider = byId('level');
  if (!slider) {
    return;
  }
  const setLevel = (/** number */ index) => {
    const level = scene.levels[index];
    const role = index === scene.answer ? ': the answer' : '';
    const summary = `${counted(level.count, 'community', 'communities')}, modularity ${level.modularity}${role}`;
    slider.value = index;
    slider.setAttribute('aria-valuetext', summary);
    byId('level-summary').textContent =
        `Level ${index + 1} of ${scene.levels.length}. ${summary}.`;
    explorer.setLevel(level);
  };
  slider.max = scene.levels.length - 1;
  slider.parentElement.hidden = scene.levels.length === 1;
  slider.addEventListener('input', () => setLevel(Number(slider.value)));
  setLevel(scene.answer);
  onClick('[data-position]', (data) => {
    const node = scene.data.facts.positions.indexOf(Number(data['position']));
    if (node >= 0) {
      explorer.actions.node(node);
    }
  });
  onClick('[data-community]', (data) => {
    setLevel(scene.answer);
    explorer.actions.community(Number(data['community']));
  });
}

/**
 * The slider over time. A selected community stays selected for as long as it lasts.
 * @param {!Explorer} explorer
 * @param {!Array<?>} packedScenes
 * @return {!Promise<undefined>}
 */
function wireWindows(explorer, packedScenes) {
  const slider = byId('window');
  const setWindow = async (/** number */ index, /** number */ id) => {
    slider.value = index;
    const scene = new Scene(await unpack(packedScenes[index]));
    if (Number(slider.value) !== index) {
      return;
    }
    const {label, summary, omissions} = scene.data;
    slider.setAttribute('aria-valuetext', label);
    byId('window-label').textContent = label;
    byId('window-summary').textContent = `${summary}. ${omissions}`;
    for (const bar of all('#alluvial [data-window]')) {
      bar.classList.toggle('current', Number(bar.dataset['window']) === index);
    }
    explorer.show(scene, scene.levels[0].numbers.indexOf(id));
  };
  slider.max = packedScenes.length - 1;
  slider.addEventListener('input', () => {
    const {scene, community} = explorer.focus;
    setWindow(Number(slider.value), community < 0 ? 0 : scene.number(community));
  });
  onClick('[data-window]', async (data) => {
    await setWindow(Number(data['window']), Number(data['id']));
    slider.scrollIntoView({block: 'nearest'});
  });
  return setWindow(0, 0);
}

/** @return {!Promise<undefined>} */
async function start() {
  const packedScenes = /** @type {!Array<?>} */ (JSON.parse(byId('data').textContent));
  const explorer = new Explorer(new Scene(await unpack(packedScenes[0])));
  wireSearch(explorer);
  byId('attribute').addEventListener('change', () => explorer.refresh());
  byId('download').addEventListener('click', () => download(packedScenes));
  if (byId('window')) {
    await wireWindows(explorer, packedScenes);
  } else {
    wireNetwork(explorer);
  }
}

if (typeof DecompressionStream === 'undefined') {
  byId('failure').hidden = false;
} else {
  start();
}
