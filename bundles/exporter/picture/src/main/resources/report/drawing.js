/**
 * @fileoverview Keeps the drawing of the network on the level, the colouring and the selection. It changes attributes
 * and not styles, so that a saved copy looks the same.
 */
'use strict';

const UNKNOWN = 0xbbbbbb;

/**
 * @param {?} element
 * @param {boolean} faded
 */
function fade(element, faded) {
  element.setAttribute('opacity', faded ? 0.2 : 1);
}

/**
 * @param {?} element
 * @param {boolean} shown
 */
function display(element, shown) {
  element.setAttribute('display', shown ? 'inline' : 'none');
}

/** The nodes or points as NodePaint.java drew them, or the answer's communities if the nodes were too many. */
class NetworkDrawing {
  /** @param {!Scene} scene */
  constructor(scene) {
    const dots = new Map(all('#network [data-position]').map((element) => [Number(element.dataset['position']), element]));
    const listed = scene.nodesWhere((node) => dots.has(scene.data.facts.positions[node]));
    /** @private @const {!Map<?, number>} */
    this.nodes = new Map(listed.map((node) => [dots.get(scene.data.facts.positions[node]), node]));
    /** @private @const {!Array<?>} */ this.dots = Array.from(dots.values());
    /** @private @const */
    this.links = all('#network [data-links] path').map((element) => {
      const paint = element.hasAttribute('stroke') ? 'stroke' : 'fill';
      return {element, paint, own: element.getAttribute(paint)};
    });
    /** @const {boolean} whether it can show every level and colouring */ this.follows = dots.size > 0;
    byId('network').classList.toggle('of-answer', !this.follows);
  }

  /** @param {!Focus} focus it has a level */
  show(focus) {
    const {scene, level, community, attribute} = focus;
    const asDrawn = focus.atAnswer() && !attribute;
    for (const element of this.dots) {
      const node = this.nodes.get(element) ?? -1;
      const [, rim, disc, second] = element.children;
      const own = focus.communityOf(node);
      const colour = attribute ? attribute.colours[attribute.group[node]] : level.outlines.colours[own];
      fade(element, community >= 0 && own !== community);
      disc.setAttribute('fill', cssColour(colour ?? UNKNOWN));
      rim.setAttribute('stroke', node >= 0 && node === focus.node ? cssColour(INK) : 'none');
      if (second) {
        display(second, asDrawn);
      }
    }
    this.links.forEach(({element, paint, own}) => element.setAttribute(paint, asDrawn ? own : cssColour(MUTED)));
    for (const element of all('#network [data-level]')) {
      display(element, Number(element.dataset['level']) + 1 === focus.levelNumber());
    }
    for (const element of all('#network [data-community]')) {
      fade(element, focus.atAnswer() && community >= 0 && Number(element.dataset['community']) !== community);
    }
    const key = attribute && this.follows ? classKey(attribute.name, attribute) :
        communityKey(scene, this.follows ? level : scene.levels[scene.answer]);
    const numbered = attribute && all('#network [data-level][display=inline]').length > 0;
    byId('network-key').replaceChildren(...key, ...(numbered ? [make('li', `The numbers are ${level.nouns}.`)] : []));
  }
}
