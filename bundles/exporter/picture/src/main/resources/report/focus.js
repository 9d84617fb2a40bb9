/** @fileoverview What is shown and what is selected. Every part of the page is drawn from it. */
'use strict';

/** @typedef {{top: number, left: number, height: number, width: number}} some rows and columns */
let Area;

/** @typedef {{node: function(number), community: function(number)}} what a click on a name or a community does */
let Actions;

/** The scene with its matrix, level and colouring, and the selection in it. */
class Focus {
  /**
   * @param {!Scene} scene
   * @param {string} view the name of a matrix
   */
  constructor(scene, view) {
    /** @const */ this.scene = scene;
    /** @type {!Matrix} */ this.matrix = scene.matrix(view);
    /** @type {!Level|undefined} */ this.level = scene.levels[scene.answer];
    /** @type {number} */ this.community = -1;
    /** @type {number} */ this.node = -1;
    /** @type {!Classes|undefined} */ this.attribute = undefined;
  }

  /** @return {boolean} whether the level shown is the answer, of which alone confidence and roles are known */
  atAnswer() {
    return this.level === this.scene.levels[this.scene.answer];
  }

  /** @return {number} that of the level shown, from 1 */
  levelNumber() {
    return this.scene.levels.findIndex((level) => level === this.level) + 1;
  }

  /**
   * @param {number} community
   * @return {string} as in "community 3" and "patch 3"
   */
  nameOf(community) {
    return `${this.level.noun} ${this.scene.number(community, this.level)}`;
  }

  /**
   * @param {number} node
   * @return {number} its community at the level shown
   */
  communityOf(node) {
    return this.level && node >= 0 ? this.level.community[node] : -1;
  }

  /**
   * @param {number} place
   * @param {boolean} isColumn
   * @return {number} the community there, which the outlines give where the node is not listed
   */
  communityAt(place, isColumn) {
    const node = (isColumn ? this.matrix.columnNodes : this.matrix.rowNodes)[place];
    if (node >= 0 || !this.level || this.matrix.name !== 'block') {
      return this.communityOf(node);
    }
    const {top, height, left, width} = this.level.outlines;
    const [starts, lengths] = isColumn ? [left, width] : [top, height];
    return starts.findIndex((start, i) => place >= start && place < start + lengths[i]);
  }

  /** @return {?Area} where the selection lies in the matrix, if in one place */
  area() {
    const {rows, columns, places} = this.matrix.data;
    let block = null;
    if (this.community >= 0 && this.matrix.name === 'block') {
      const {top, left, height, width} = this.level.outlines;
      const at = this.community;
      block = {top: top[at], left: left[at], height: height[at], width: width[at]};
    }
    const place = this.node < 0 ? -1 : places[this.node];
    if (place < 0) {
      return block;
    }
    if (!this.scene.data.twoMode) {
      return {top: place, left: place, height: 1, width: 1};
    }
    // On the other axis, the node's links lie with its community, or else at about the same share of the way.
    const second = this.scene.secondMode(this.node);
    const share = place / (second ? columns : rows);
    const {top, left, height, width} = block || {top: share * rows, left: share * columns, height: 1, width: 1};
    return second ? {top, left: place, height, width: 1} : {top: place, left, height: 1, width};
  }
}
