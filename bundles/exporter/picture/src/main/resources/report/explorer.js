/** @fileoverview Keeps the matrix, the details and the drawings on the same level and selection. */
'use strict';

/**
 * A selection in terms that hold in every window: a node's id and mode, or else a community's lasting id.
 * @typedef {{name: string, id: ?string, second: boolean, number: number}}
 */
let Lasting;

/** The interactive part of the page. */
class Explorer {
  /** @param {!Scene} scene */
  constructor(scene) {
    /** @type {!Focus} */ this.focus = new Focus(scene, 'block');
    /** @type {?Lasting} */ this.selection = null;
    /** @private @const */ this.matrix = new MatrixView(this.focus, (row, column) => this.pick(row, column));
    /** @const {!Array<function(!Focus)>} they hear of every change */ this.followers = [];
    /** @const {!Actions} */
    this.actions = {
      node: (node) => this.jump(node, this.focus.communityOf(node)),
      community: (community) => this.jump(-1, community),
    };
  }

  /** @param {!Scene} scene the selection is looked for in it, and kept for later scenes if it is not there */
  show(scene) {
    const {selection} = this;
    const focus = new Focus(scene, this.focus.matrix.name);
    if (selection && selection.id !== null) {
      const same = (/** number */ node) =>
          scene.data.names.ids[node] === selection.id && scene.secondMode(node) === selection.second;
      focus.node = scene.nodesWhere(same)[0] ?? -1;
      focus.community = focus.communityOf(focus.node);
    } else if (selection) {
      focus.community = focus.level.numbers.indexOf(selection.number);
    }
    this.focus = focus;
    showSearch(scene, this.actions);
    showAttributes(scene);
    if (focus.level) {
      showCommunities(scene, focus.level, this.actions);
      showTables(scene, this.actions);
    }
    this.refresh();
    this.matrix.reveal();
  }

  /** @param {string} name that of a matrix */
  setView(name) {
    this.focus.matrix = this.focus.scene.matrix(name);
    this.refresh();
    this.matrix.reveal();
  }

  /**
   * The selection follows its node, or else the first member of its community.
   * @param {!Level} level
   */
  setLevel(level) {
    const {focus} = this;
    const member = focus.community >= 0 ? focus.level.community.indexOf(focus.community) : -1;
    focus.level = level;
    showCommunities(focus.scene, level, this.actions);
    this.select(focus.node, focus.communityOf(focus.node >= 0 ? focus.node : member));
  }

  /**
   * @param {number} node
   * @param {number} community with -1 for both, nothing is selected
   */
  select(node, community) {
    const {focus} = this;
    const {scene} = focus;
    focus.node = node;
    focus.community = community;
    if (node >= 0) {
      this.selection = {name: scene.name(node), id: scene.data.names.ids[node], second: scene.secondMode(node), number: 0};
    } else {
      this.selection = community < 0 ? null :
          {name: focus.nameOf(community), id: null, second: false, number: scene.number(community, focus.level)};
    }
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
      const community = focus.communityAt(row, false);
      this.select(community < 0 ? focus.matrix.rowNodes[row] : -1, community);
    }
  }

  /**
   * Selects, and takes the reader there.
   * @param {number} node
   * @param {number} community
   */
  jump(node, community) {
    this.select(node, community);
    this.matrix.reveal();
    this.bringIntoSight();
  }

  /** The keyboard goes to the details. If they do not fit the screen beside the matrix, the matrix has its top. */
  bringIntoSight() {
    const details = byId('details');
    if (!details.contains(document.activeElement)) {
      details.focus({preventScroll: true});
    }
    details.scrollIntoView({block: 'nearest'});
    byId('stage').scrollIntoView({block: 'nearest'});
  }

  /** @return {string} what the view is of */
  title() {
    const {scene, level} = this.focus;
    const headline = all('h1')[0].textContent;
    if (!this.focus.atAnswer()) {
      return `${scene.data.name}, level ${this.focus.levelNumber()} of ${scene.levels.length}: ${level.summary}`;
    }
    return scene.data.label === undefined ? headline : `${scene.data.label}: ${scene.data.summary}`;
  }

  /** @return {!View} the matrix as it is now */
  matrixView() {
    const {focus} = this;
    const name = all('#views [aria-pressed=true]').map((element) => `${element.textContent}. `).join('');
    return {
      title: this.title(),
      drawing: this.matrix.toDrawing(),
      notes: [name + byId('caption').textContent, byId('selected').textContent],
      key: [...communityKey(focus.scene, focus.level), ...stripKey(focus)],
    };
  }

  /** @return {string} what is selected, in words */
  selected() {
    const {focus, selection} = this;
    if (!selection) {
      return '';
    }
    if (focus.node < 0 && focus.community < 0) {
      const where = selection.id === null || focus.scene.data.complete ? 'in' : 'listed in';
      return `Selected: ${selection.name}, which is not ${where} this window.`;
    }
    const home = focus.node >= 0 && focus.community >= 0 ? `, in ${focus.nameOf(focus.community)}` : '';
    return `Selected: ${selection.name}${home}.`;
  }

  /** Draws all that follows from the focus and the menu of attributes. */
  refresh() {
    const {focus} = this;
    focus.attribute = chosenAttribute(focus.scene);
    this.matrix.show(focus);
    showDetails(focus, this.actions);
    byId('key').replaceChildren(...stripKey(focus));
    byId('selected').textContent = this.selected();
    byId('clear').disabled = !this.selection;
    for (const element of all('#views button')) {
      element.setAttribute('aria-pressed', element.dataset['view'] === focus.matrix.name);
    }
    for (const element of all('#communities button')) {
      element.setAttribute('aria-pressed', Number(element.value) === focus.community);
    }
    this.followers.forEach((follower) => follower(focus));
  }
}
