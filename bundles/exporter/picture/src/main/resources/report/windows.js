/** @fileoverview The slider over time, and the alluvial diagram that follows it. */
'use strict';

/** @param {number} id the lasting id of the community that stands out with its flows, or 0 */
function fadeDiagram(id) {
  for (const element of all('#alluvial [data-window], #alluvial [data-from]')) {
    fade(element, id > 0 && !['id', 'from', 'to'].some((key) => Number(element.dataset[key]) === id));
  }
}

/**
 * Frames a window's bars, and scrolls to them if the diagram is wider than the page.
 * @param {number} index
 */
function frameWindow(index) {
  const [scroller] = all('#alluvial .drawing');
  const bars = all(`#alluvial [data-window="${index}"] rect`);
  all('#present').forEach((frame) => frame.remove());
  if (bars.length > 0) {
    const boxes = bars.map((bar) => bar.getBBox());
    const top = Math.min(...boxes.map((box) => box.y));
    const bottom = Math.max(...boxes.map((box) => box.y + box.height));
    const box = {'x': boxes[0].x - 4, 'y': top - 4, 'width': boxes[0].width + 8, 'height': bottom - top + 8};
    const frame = shape('rect', {...box, 'id': 'present', 'fill': 'none', 'stroke': cssColour(INK), 'stroke-width': 2});
    scroller.firstChild.append(frame);
    scroller.scrollLeft += frame.getBoundingClientRect().x - scroller.getBoundingClientRect().x - scroller.clientWidth / 2;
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
      frameWindow(index);
    }
  };
  explorer.followers.push(({scene, community}) => {
    const lasting = explorer.selection ? explorer.selection.number : 0;
    fadeDiagram(community >= 0 ? scene.number(community) : lasting);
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
