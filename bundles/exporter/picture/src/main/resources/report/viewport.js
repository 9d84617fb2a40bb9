/** @fileoverview Which part of a matrix is in sight, and where on the canvas it lies. */
'use strict';

/** @typedef {{x: number, y: number, width: number, height: number}} */
let Box;

/** Zoom and pan. Lengths on the canvas are in CSS pixels. */
class Viewport {
  /**
   * @param {number} rows
   * @param {number} columns
   */
  constructor(rows, columns) {
    /** @const */ this.rows = Math.max(1, rows);
    /** @const */ this.columns = Math.max(1, columns);
    /** @type {number} */ this.zoom = 1;
    /** @type {number} the first row in sight, perhaps in part */ this.top = 0;
    /** @type {number} */ this.left = 0;
    /** @type {!Box} */ this.box = {x: 0, y: 0, width: 1, height: 1};
  }

  /**
   * Fits the matrix into a square. A rectangle that is too thin to read is stretched.
   * @param {number} x
   * @param {number} y
   * @param {number} side
   */
  place(x, y, side) {
    const aspect = clamp(this.columns / this.rows, 0.4, 2.5);
    this.box = {x, y, width: side * Math.min(1, aspect), height: side / Math.max(1, aspect)};
  }

  /** @return {number} */
  cellWidth() {
    return this.box.width * this.zoom / this.columns;
  }

  /** @return {number} */
  cellHeight() {
    return this.box.height * this.zoom / this.rows;
  }

  /**
   * @param {number} column
   * @return {number}
   */
  x(column) {
    return this.box.x + (column - this.left) * this.cellWidth();
  }

  /**
   * @param {number} row
   * @return {number}
   */
  y(row) {
    return this.box.y + (row - this.top) * this.cellHeight();
  }

  /**
   * @param {number} x
   * @param {number} y
   * @return {?{row: number, column: number}} the cell under a point
   */
  cellAt(x, y) {
    const across = x - this.box.x;
    const down = y - this.box.y;
    if (across < 0 || down < 0 || across >= this.box.width || down >= this.box.height) {
      return null;
    }
    return {
      row: Math.floor(this.top + down / this.cellHeight()),
      column: Math.floor(this.left + across / this.cellWidth()),
    };
  }

  /**
   * @param {number} top
   * @param {number} left
   */
  moveTo(top, left) {
    this.top = clamp(top, 0, this.rows - this.rows / this.zoom);
    this.left = clamp(left, 0, this.columns - this.columns / this.zoom);
  }

  /**
   * Zooms while a point of the canvas stays where it is.
   * @param {number} factor
   * @param {number} x
   * @param {number} y
   */
  zoomAt(factor, x, y) {
    const row = this.top + (y - this.box.y) / this.cellHeight();
    const column = this.left + (x - this.box.x) / this.cellWidth();
    const fewestCells = 4;
    this.zoom = clamp(this.zoom * factor, 1, Math.max(1, Math.max(this.rows, this.columns) / fewestCells));
    this.moveTo(row - (y - this.box.y) / this.cellHeight(), column - (x - this.box.x) / this.cellWidth());
  }

  /**
   * @param {!Area} area
   * @return {boolean} whether some of it is in sight
   */
  shows({top, left, height, width}) {
    return top + height > this.top && top < this.top + this.rows / this.zoom &&
        left + width > this.left && left < this.left + this.columns / this.zoom;
  }

  /** @param {!Area} area it comes as near to the middle as the edges allow */
  centre({top, left, height, width}) {
    this.moveTo(top + (height - this.rows / this.zoom) / 2, left + (width - this.columns / this.zoom) / 2);
  }

  /**
   * Brings an area to the middle, and zooms if it would be hard to see or not fit.
   * @param {!Area} area
   */
  reveal(area) {
    const surroundings = 12 / Math.max(this.rows, this.columns);
    const share = Math.max(area.height / this.rows, area.width / this.columns);
    const wanted = Math.max(share, surroundings);
    if (wanted * this.zoom < 0.03 || share * this.zoom > 1) {
      this.zoomAt(0.3 / wanted / this.zoom, this.box.x, this.box.y);
    }
    this.centre(area);
  }
}
