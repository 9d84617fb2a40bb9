/** @fileoverview The matrix on the page: what the pointer and the keyboard do to it, and what it says back. */
'use strict';

/** The canvas with its buttons, tip and caption. */
class MatrixView {
  /**
   * @param {!Focus} focus
   * @param {function(number, number)} pick hears the row and the column of a cell that is chosen
   */
  constructor(focus, pick) {
    /** @private */ this.focus = focus;
    /** @private @const */ this.pick = pick;
    /** @private @const */ this.canvas = byId('matrix');
    /** @type {!Viewport} */ this.view = new Viewport(focus.matrix.data.rows, focus.matrix.data.columns);
    /** @private {?{row: number, column: number}} */ this.cursor = null;
    /** @private {?{x: number, y: number, top: number, left: number, moved: boolean}} */ this.drag = null;
    /** @private */ this.waiting = false;
    this.canvas.addEventListener('pointerdown', (event) => this.press(event));
    this.canvas.addEventListener('pointermove', (event) => this.move(event));
    this.canvas.addEventListener('pointerup', (event) => this.release(event));
    this.canvas.addEventListener('pointercancel', () => this.drag = null);
    this.canvas.addEventListener('pointerleave', () => this.describe(null));
    this.canvas.addEventListener('wheel', (event) => this.scroll(event), {passive: false});
    this.canvas.addEventListener('keydown', (event) => this.key(event));
    this.canvas.addEventListener('blur', () => this.setCursor(null));
    byId('zoom-in').addEventListener('click', () => this.zoom(2));
    byId('zoom-out').addEventListener('click', () => this.zoom(0.5));
    byId('zoom-reset').addEventListener('click', () => this.zoom(0));
    window.addEventListener('resize', () => this.repaint());
  }

  /** @param {!Focus} focus its matrix keeps the zoom if it has the same size as the one before */
  show(focus) {
    this.focus = focus;
    const fresh = new Viewport(focus.matrix.data.rows, focus.matrix.data.columns);
    if (fresh.rows !== this.view.rows || fresh.columns !== this.view.columns) {
      this.view = fresh;
    }
    this.repaint();
  }

  /** Draws before the next frame, once however often it is asked. */
  repaint() {
    if (!this.waiting) {
      this.waiting = true;
      requestAnimationFrame(() => {
        this.waiting = false;
        this.paint();
      });
    }
  }

  /** @private */
  paint() {
    const painter = new Painter(this.canvas, this.focus, this.view);
    painter.paint(this.cursor);
    this.canvas.classList.toggle('zoomed', this.view.zoom > 1);
    byId('zoom').textContent = `${numeral(this.view.zoom, 2)}×`;
    byId('caption').textContent = this.caption(painter.bins);
  }

  /**
   * @private
   * @param {!Bins} bins
   * @return {string}
   */
  caption(bins) {
    const {note, stride, symmetric} = this.focus.matrix.data;
    const {weighted, twoMode, certainty} = this.focus.scene.data;
    const {level} = this.focus;
    const measure = bins.binned ? (weighted ? 'mean weight' : 'link density') : 'weight';
    return [
      symmetric ? '' : (twoMode ? 'Rows are the first mode, columns the second.' : 'Links lead from row to column.'),
      level && level.count > 100 && this.view.zoom === 1 ? 'Select a community, or zoom in, to see the blocks.' : '',
      level && certainty.boundary.includes(1) ? 'Orange marks the nodes that lay between blocks.' : '',
      bins.binned ? `A dot is ${numeral(bins.down.size)} × ${numeral(bins.across.size)} cells.` : '',
      bins.flat ? '' : `Shade is ${measure}, from ${numeral(bins.low, 2)} to ${numeral(bins.high, 2)} on a log scale.`,
      stride > 1 ? `Drawn from one link in ${numeral(stride, 2)}.` : '',
      this.focus.matrix.name === 'strong' ? `The matrix ${note}.` : `How far the links lie from the diagonal: ${note}.`,
    ].filter(Boolean).join(' ');
  }

  /**
   * Zooms on the keyboard's cell, or on the middle.
   * @private
   * @param {number} factor
   */
  zoom(factor) {
    const {view, cursor} = this;
    view.zoomAt(
        factor, cursor ? view.x(cursor.column + 0.5) : view.box.x + view.box.width / 2,
        cursor ? view.y(cursor.row + 0.5) : view.box.y + view.box.height / 2);
    this.setCursor(cursor);
  }

  /**
   * @private
   * @param {!WheelEvent} event
   */
  scroll(event) {
    // With nothing left to zoom out of, the wheel scrolls the page.
    if (event.deltaY < 0 || this.view.zoom > 1) {
      event.preventDefault();
      this.view.zoomAt(Math.exp(-event.deltaY * (event.deltaMode ? 0.1 : 0.003)), event.offsetX, event.offsetY);
      this.describe(this.view.cellAt(event.offsetX, event.offsetY));
      this.repaint();
    }
  }

  /**
   * @private
   * @param {!PointerEvent} event
   */
  press(event) {
    if (event.button === 0) {
      this.canvas.setPointerCapture(event.pointerId);
      this.drag = {x: event.offsetX, y: event.offsetY, top: this.view.top, left: this.view.left, moved: false};
    }
  }

  /**
   * @private
   * @param {!PointerEvent} event
   */
  move(event) {
    const {drag, view} = this;
    if (drag && (drag.moved || Math.hypot(event.offsetX - drag.x, event.offsetY - drag.y) > 4)) {
      drag.moved = true;
      view.moveTo(
          drag.top - (event.offsetY - drag.y) / view.cellHeight(),
          drag.left - (event.offsetX - drag.x) / view.cellWidth());
      this.repaint();
    }
    this.describe(view.cellAt(event.offsetX, event.offsetY));
  }

  /**
   * @private
   * @param {!PointerEvent} event
   */
  release(event) {
    const cell = this.view.cellAt(event.offsetX, event.offsetY);
    if (cell && this.drag && !this.drag.moved) {
      this.pick(cell.row, cell.column);
    }
    this.drag = null;
  }

  /**
   * @private
   * @param {!KeyboardEvent} event
   */
  key(event) {
    const action = {
      'ArrowUp': () => this.step(-1, 0),
      'ArrowDown': () => this.step(1, 0),
      'ArrowLeft': () => this.step(0, -1),
      'ArrowRight': () => this.step(0, 1),
      '+': () => this.zoom(2),
      '=': () => this.zoom(2),
      '-': () => this.zoom(0.5),
      '0': () => this.zoom(0),
      'Enter': () => this.cursor ? this.pick(this.cursor.row, this.cursor.column) : this.step(0, 0),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  /**
   * Moves the keyboard's cell by a few pixels or one cell, and pans to keep it in sight.
   * @private
   * @param {number} down
   * @param {number} across
   */
  step(down, across) {
    const {view} = this;
    const [rows, columns] = [view.rows / view.zoom, view.columns / view.zoom];
    const from = this.cursor || {row: Math.floor(view.top + rows / 2), column: Math.floor(view.left + columns / 2)};
    const row = clamp(from.row + down * Math.ceil(rows / 128), 0, view.rows - 1);
    const column = clamp(from.column + across * Math.ceil(columns / 128), 0, view.columns - 1);
    view.moveTo(clamp(view.top, row + 1 - rows, row), clamp(view.left, column + 1 - columns, column));
    this.setCursor({row, column});
  }

  /**
   * @private
   * @param {?{row: number, column: number}} cursor
   */
  setCursor(cursor) {
    this.cursor = cursor;
    this.describe(cursor);
    this.repaint();
  }

  /**
   * Shows the names of a cell beside it.
   * @private
   * @param {?{row: number, column: number}} cell
   */
  describe(cell) {
    const tip = byId('tip');
    const {matrix, scene} = this.focus;
    if (!cell || cell.row >= matrix.data.rows || cell.column >= matrix.data.columns) {
      tip.textContent = '';
      return;
    }
    const value = matrix.value(cell.row, cell.column);
    const [full, empty] = matrix.name === 'strong' ? ['filled', 'empty'] : ['linked', 'not linked'];
    const missing = matrix.data.stride > 1 ? 'no link in the sample' : empty;
    const state = value === 0 ? missing : (scene.data.weighted ? `weight ${numeral(value, 4)}` : full);
    tip.textContent = `${this.placeName(cell.row, false)}\n${this.placeName(cell.column, true)}\n${state}`;
    const [x, y] = [this.view.x(cell.column + 0.5), this.view.y(cell.row + 0.5)];
    const toLeft = x > this.canvas.clientWidth / 2;
    tip.style.left = toLeft ? '' : `${x + 14}px`;
    tip.style.right = toLeft ? `${this.canvas.clientWidth - x + 14}px` : '';
    tip.style.top = `${y + 14}px`;
  }

  /**
   * @private
   * @param {number} place
   * @param {boolean} isColumn
   * @return {string}
   */
  placeName(place, isColumn) {
    const {matrix, scene} = this.focus;
    const node = (isColumn ? matrix.columnNodes : matrix.rowNodes)[place];
    const community = this.focus.communityAt(place, isColumn);
    const name = node < 0 ? `${numeral(place + 1)}, not listed` : scene.name(node);
    return `${isColumn ? 'Column' : 'Row'}: ${name}${community < 0 ? '' : ` (community ${scene.number(community, this.focus.level)})`}`;
  }
}
