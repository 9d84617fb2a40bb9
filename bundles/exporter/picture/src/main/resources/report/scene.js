/**
 * @fileoverview One network as Scene.java describes it. A node here is an index among the listed nodes, a place is a
 * row or column of a matrix, and -1 stands for none.
 */
'use strict';

/** @typedef {{colours: !Int32Array, top: !Int32Array, height: !Int32Array, left: !Int32Array, width: !Int32Array}} */
let Outlines;

/**
 * Its sizes are by mode, and then by community.
 * @typedef {{count: number, noun: string, nouns: string, summary: string, modularity: string, community: !Int32Array,
 *     outlines: !Outlines, sizes: !Array<!Int32Array>, inside: !Float32Array, outside: !Float32Array,
 *     tieOwners: !Int32Array, tieNeighbours: !Int32Array, tieWeights: !Float32Array, numbers: (!Int32Array|undefined),
 *     names: (!Array<string>|undefined), traits: (!Array<string>|undefined), stability: (!Float32Array|undefined)}}
 */
let Level;

/**
 * @typedef {{rows: number, columns: number, symmetric: boolean, stride: number, unit: number, note: string,
 *     counts: !Int32Array, gaps: !Int32Array, values: (!Float32Array|undefined), places: !Int32Array}}
 */
let MatrixData;

/**
 * @typedef {{steps: number, doubt: !Int32Array, boundary: !Int32Array, overlapping: !Int32Array,
 *     further: !Int32Array}}
 */
let Certainty;

/**
 * Each in millionths.
 * @typedef {{participation: (!Int32Array|undefined), hubScore: (!Int32Array|undefined), stayed: (!Int32Array|undefined)}}
 */
let Roles;

/**
 * The known groups, or the classes of an attribute, whose nodes' own values may be among the texts.
 * @typedef {{name: string, group: !Int32Array, names: !Array<string>, colours: !Int32Array, values: (number|undefined)}}
 */
let Classes;

/**
 * The columns are those of the download. One that has no values among the texts follows from the rest of the scene.
 * @typedef {{attributes: !Array<!Classes>, texts: !Array<!Array<string>>, allColumns: boolean,
 *     columns: !Array<{name: string, text: boolean, values: (number|undefined)}>}}
 */
let Values;

/**
 * @typedef {{name: string, objective: string, modes: !Array<string>,
 *     twoMode: boolean, weighted: boolean, complete: boolean, sampled: (boolean|undefined),
 *     names: {ids: !Array<string>, labels: (!Array<string>|undefined)},
 *     facts: {positions: !Int32Array, degrees: !Int32Array, second: (!Int32Array|undefined)},
 *     certainty: !Certainty, block: !MatrixData, blocks: (!Outlines|undefined), levels: (!Array<!Level>|undefined),
 *     answer: (number|undefined), roles: (!Roles|undefined), label: string, summary: string, omissions: string,
 *     known: (!Classes|undefined), values: !Values}}
 */
let SceneData;

/** A matrix with its cells found by row, and its nodes by place. */
class Matrix {
  /**
   * @param {string} name file, block or strong
   * @param {!MatrixData} data
   * @param {!Scene} scene
   */
  constructor(name, data, scene) {
    /** @const */ this.name = name;
    /** @const */ this.data = data;
    /** @const */ this.starts = new Int32Array(data.rows + 1);
    /** @const */ this.columns = new Int32Array(data.gaps.length);
    for (let row = 0; row < data.rows; row++) {
      this.starts[row + 1] = this.starts[row] + data.counts[row];
      let column = data.symmetric ? row : 0;
      for (let cell = this.starts[row]; cell < this.starts[row + 1]; cell++) {
        column += data.gaps[cell];
        this.columns[cell] = column;
      }
    }
    /** @const */ this.rowNodes = new Int32Array(data.rows).fill(-1);
    /** @const */ this.columnNodes = scene.data.twoMode ? new Int32Array(data.columns).fill(-1) : this.rowNodes;
    for (let node = 0; node < scene.size; node++) {
      if (data.places[node] >= 0) {
        (scene.secondMode(node) ? this.columnNodes : this.rowNodes)[data.places[node]] = node;
      }
    }
  }

  /**
   * @param {number} row
   * @param {number} column
   * @return {number} the cell's value in the file's unit, or 0
   */
  value(row, column) {
    if (this.data.symmetric && column < row) {
      return this.value(column, row);
    }
    const index = this.columns.subarray(this.starts[row], this.starts[row + 1]).indexOf(column);
    return index < 0 ? 0 : this.data.unit * (this.data.values ? this.data.values[this.starts[row] + index] : 1);
  }
}

/** The nodes, matrices and levels of one network. */
class Scene {
  /** @param {!SceneData} data */
  constructor(data) {
    /** @const */ this.data = data;
    /** @const */ this.size = data.names.ids.length;
    /** @const {!Array<!Level>} */ this.levels = data.levels || [];
    /** @const {number} */ this.answer = data.answer || 0;
    /** @private @const {!Map<string, !Matrix>} */ this.matrices = new Map();
    /** @type {?Array<string>} the names as the search compares them, made when it first does */ this.spellings = null;
    /** @const {!Map<number, !Array<number>>} the further communities of overlapping nodes */ this.also = new Map();
    if (data.certainty) {
      data.certainty.overlapping.forEach((node, i) => {
        this.also.set(node, [...(this.also.get(node) || []), data.certainty.further[i]]);
      });
    }
  }

  /**
   * @param {string} name
   * @return {!Matrix}
   */
  matrix(name) {
    if (!this.matrices.has(name)) {
      this.matrices.set(name, new Matrix(name, this.data[name], this));
    }
    return this.matrices.get(name);
  }

  /**
   * @param {number} node
   * @return {string}
   */
  name(node) {
    return (this.data.names.labels && this.data.names.labels[node]) || this.data.names.ids[node];
  }

  /**
   * @param {number} node
   * @return {boolean}
   */
  secondMode(node) {
    return !!this.data.facts.second && this.data.facts.second[node] === 1;
  }

  /**
   * @param {number} node
   * @return {number}
   */
  confidence(node) {
    const {steps, doubt} = this.data.certainty;
    return (steps - doubt[node]) / steps;
  }

  /**
   * @param {number} community
   * @param {!Level=} level the answer, unless another is given
   * @return {number} the number that users see, which over time is the lasting id
   */
  number(community, level = this.levels[this.answer]) {
    return level.numbers ? level.numbers[community] : community + 1;
  }

  /**
   * @param {!Level} level
   * @param {number} most
   * @return {!Array<number>} its largest communities, along the diagonal
   */
  largest(level, most) {
    const sizes = level.sizes.reduce((sums, inMode) => sums.map((sum, community) => sum + inMode[community]));
    const bySize = Array.from(sizes.keys()).sort((a, b) => sizes[b] - sizes[a]);
    return bySize.slice(0, most).sort((a, b) => a - b);
  }

  /**
   * @param {function(number): boolean} test
   * @return {!Array<number>}
   */
  nodesWhere(test) {
    const nodes = [];
    for (let node = 0; node < this.size; node++) {
      if (test(node)) {
        nodes.push(node);
      }
    }
    return nodes;
  }
}
