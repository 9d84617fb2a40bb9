/** @fileoverview The slider over time, and the alluvial diagram that follows it. */
'use strict';

/**
 * Outlines a window's bars, and fades all but the selected community and the flows into and out of it.
 * @param {number} index the window's
 * @param {number} id the community's lasting id, or 0
 */
function markDiagram(index, id) {
  for (const bar of all('#alluvial [data-window]')) {
    fade(bar, id > 0 && Number(bar.dataset['id']) !== id);
    bar.querySelector('rect').setAttribute('stroke', Number(bar.dataset['window']) === index ? cssColour(INK) : 'none');
  }
  for (const ribbon of all('#alluvial [data-from]')) {
    fade(ribbon, id > 0 && Number(ribbon.dataset['from']) !== id && Number(ribbon.dataset['to']) !== id);
  }
}

/** @param {number} index the window that comes to the middle of a diagram that is wider than the page */
function scrollDiagram(index) {
  const [frame] = all('#alluvial .drawing');
  for (const bar of all(`#alluvial [data-window="${index}"]`).slice(0, 1)) {
    frame.scrollLeft += bar.getBoundingClientRect().x - frame.getBoundingClientRect().x - frame.clientWidth / 2;
  }
}

/**
 * @param {!Explorer} explorer
 * @param {!Array<?>} packedScenes
 * @return {!Promise<undefined>}
 */
function wireWindows(explorer, packedScenes) {
  const slider = byId('window');
  const setWindow = async (/** number */ index) => {
    slider.value = index;
    const scene = new Scene(await unpack(packedScenes[index]));
    if (Number(slider.value) === index) {
      const {label, summary, omissions} = scene.data;
      slider.setAttribute('aria-valuetext', label);
      byId('window-label').textContent = label;
      byId('window-summary').textContent = `${summary}. ${omissions}`;
      explorer.show(scene);
      scrollDiagram(index);
    }
  };
  explorer.followers.push(({scene, community}) => {
    const lasting = explorer.selection ? explorer.selection.number : 0;
    markDiagram(Number(slider.value), community >= 0 ? scene.number(community) : lasting);
  });
  // The diagram may be wider than the page, and the keyboard must be able to scroll it.
  all('#alluvial .drawing')[0].tabIndex = 0;
  slider.max = packedScenes.length - 1;
  slider.addEventListener('input', () => setWindow(Number(slider.value)));
  onClick('[data-window]', async (data) => {
    await setWindow(Number(data['window']));
    const community = explorer.focus.level.numbers.indexOf(Number(data['id']));
    if (community >= 0) {
      explorer.jump(-1, community);
    } else {
      explorer.bringIntoSight();
    }
  });
  return setWindow(0);
}
