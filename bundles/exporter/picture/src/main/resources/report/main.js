/** @fileoverview Unpacks the first scene and wires up the page's controls. */
'use strict';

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

/** @param {!Explorer} explorer */
function wireClearing(explorer) {
  byId('clear').addEventListener('click', () => {
    byId('matrix').focus({preventScroll: true});
    explorer.select(-1, -1);
  });
  document.addEventListener('keydown', (/** ? */ event) => {
    if (event.key === 'Escape') {
      explorer.select(-1, -1);
    }
  });
}

/** @param {!Explorer} explorer */
function wireSaving(explorer) {
  byId('key').after(saveButtons('matrix', () => explorer.matrixView()));
  for (const section of all('.drawing').map((drawing) => drawing.parentElement)) {
    const follows = !section.closest('.of-answer');
    const title = () => follows && section.id === 'network' ? explorer.title() : all('h1')[0].textContent;
    section.append(saveButtons(section.id, () => chartView(section, title(), follows ? explorer.selected() : '')));
  }
}

/**
 * While another level is shown, the parts that are known only for the answer say so under their headings.
 * @param {!Focus} focus
 */
function showScopes(focus) {
  const {levels, answer} = focus.scene;
  all('.scope').forEach((note) => note.remove());
  for (const part of focus.atAnswer() ? [] : all('.of-answer')) {
    const scope = `This is of the answer: level ${answer + 1}, with ${levels[answer].summary}.`;
    part.querySelector('h1, h2, summary').after(make('p.scope', `${scope} The matrix shows level ${focus.levelNumber()}.`));
  }
}

/**
 * The slider over the levels, and the names and numbers that the page came with.
 * @param {!Explorer} explorer
 */
function wireDetection(explorer) {
  const {scene} = explorer.focus;
  const slider = byId('level');
  const drawing = new NetworkDrawing(scene);
  explorer.followers.push((focus) => drawing.show(focus), showScopes);
  const setLevel = (/** number */ index) => {
    const level = scene.levels[index];
    const summary = `${level.summary}, modularity ${level.modularity}${index === scene.answer ? ': the answer' : ''}`;
    slider.value = index;
    slider.setAttribute('aria-valuetext', summary);
    byId('level-summary').textContent = `Level ${index + 1} of ${scene.levels.length}. ${summary}.`;
    // The notes that come and go above the slider must not move it from under the pointer.
    const {top} = slider.getBoundingClientRect();
    explorer.setLevel(level);
    window.scrollBy(0, slider.getBoundingClientRect().top - top);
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

/** @return {!Promise<undefined>} */
async function start() {
  all('#table tbody, #events').forEach(foldRows);
  const packedScenes = /** @type {!Array<?>} */ (JSON.parse(byId('data').textContent));
  const scene = new Scene(await unpack(packedScenes[0]));
  const explorer = new Explorer(scene);
  wireSearch(explorer);
  wireClearing(explorer);
  byId('attribute').addEventListener('change', () => explorer.refresh());
  byId('download').addEventListener('click', () => download(packedScenes));
  onClick('#views button', (data) => explorer.setView(data['view']));
  all('#views button').forEach((element) => element.hidden = !scene.data[element.dataset['view']]);
  if (byId('window')) {
    await wireWindows(explorer, packedScenes);
  } else {
    explorer.show(scene);
  }
  if (byId('level')) {
    wireDetection(explorer);
  }
  wireSaving(explorer);
}

if (typeof DecompressionStream === 'undefined') {
  byId('failure').hidden = false;
} else {
  start();
}
