/** @fileoverview Keeps the matrix, the details and the drawings on the same selection. */
'use strict';

/** The interactive part of the page. */
class Explorer {
  /** @param {!Scene} scene */
  constructor(scene) {
    /** @type {!Focus} */ this.focus = new Focus(scene, 'block');
    /** @private @const */ this.matrix = new MatrixView(this.focus, (row, column) => this.pick(row, column));
    /** @const {!Actions} */
    this.actions = {node: (node) => this.goToNode(node), community: (community) => this.goToCommunity(community)};
    this.show(scene, -1);
  }

  /**
   * @param {!Scene} scene
   * @param {number} community the one to select
   */
  show(scene, community) {
    this.focus = new Focus(scene, this.focus.matrix.name);
    this.focus.community = community;
    showSearch(scene, this.actions);
    showAttributes(scene);
    if (this.focus.level) {
      showCommunities(scene, this.focus.level, this.actions);
      showTables(scene, this.actions);
    }
    this.refresh();
  }

  /** @param {string} name that of a matrix */
  setView(name) {
    this.focus.matrix = this.focus.scene.matrix(name);
    this.refresh();
  }

  /**
   * The selection follows its node, or else the first member of its community.
   * @param {!Level} level
   */
  setLevel(level) {
    const {focus} = this;
    const member = focus.level && focus.community >= 0 ? focus.level.community.indexOf(focus.community) : -1;
    focus.level = level;
    focus.community = focus.communityOf(focus.node >= 0 ? focus.node : member);
    showCommunities(focus.scene, level, this.actions);
    this.refresh();
  }

  /**
   * @private
   * @param {number} row
   * @param {number} column
   */
  pick(row, column) {
    const {focus} = this;
    if (row < focus.matrix.data.rows && column < focus.matrix.data.columns) {
      focus.community = focus.communityAt(row, false);
      focus.node = focus.community < 0 ? focus.matrix.rowNodes[row] : -1;
      this.refresh();
    }
  }

  /**
   * @private
   * @param {number} node
   */
  goToNode(node) {
    const {focus} = this;
    const {view} = this.matrix;
    focus.node = node;
    focus.community = focus.communityOf(node);
    const place = focus.matrix.data.places[node];
    if (place >= 0) {
      // On the other axis of a rectangle, the node's links lie at about the same share of the way.
      const share = place / (focus.scene.secondMode(node) ? view.columns : view.rows);
      const reach = Math.min(12, view.rows, view.columns);
      view.reveal(share * view.rows - reach / 2, share * view.columns - reach / 2, reach, reach);
    }
    this.refresh();
    byId('details').scrollIntoView({block: 'nearest'});
  }

  /**
   * @private
   * @param {number} community
   */
  goToCommunity(community) {
    const {focus} = this;
    focus.node = -1;
    focus.community = community;
    if (focus.level && focus.matrix.name === 'block') {
      const {top, left, height, width} = focus.level.outlines;
      this.matrix.view.reveal(top[community], left[community], height[community], width[community]);
    }
    this.refresh();
    byId('details').scrollIntoView({block: 'nearest'});
  }

  /** Draws all that follows from the focus and the menu of attributes. */
  refresh() {
    const {focus} = this;
    focus.attribute = showKey(focus.scene);
    this.matrix.show(focus);
    showDetails(focus, this.actions);
    for (const element of all('#views button')) {
      element.setAttribute('aria-pressed', element.dataset['view'] === focus.matrix.name);
    }
    for (const element of all('#communities button')) {
      element.setAttribute('aria-pressed', Number(element.value) === focus.community);
    }
    if (focus.level) {
      this.markNetwork(focus.level);
    }
  }

  /**
   * Colours the drawn nodes by the level, and fades all but the selected community.
   * @private
   * @param {!Level} level
   */
  markNetwork(level) {
    const {scene, community} = this.focus;
    const atAnswer = level === scene.levels[scene.answer];
    for (const element of all('#network [data-position]')) {
      const own = this.focus.communityOf(scene.data.facts.positions.indexOf(Number(element.dataset['position'])));
      element.classList.toggle('faded', community >= 0 && own !== community);
      if (own >= 0) {
        element.children[2].setAttribute('fill', cssColour(level.outlines.colours[own]));
      }
    }
    for (const element of all('#network [data-community]')) {
      element.classList.toggle('faded', atAnswer && community >= 0 && Number(element.dataset['community']) !== community);
    }
    for (const element of all('#network [data-number]')) {
      element.setAttribute('visibility', atAnswer ? 'visible' : 'hidden');
    }
  }
}
