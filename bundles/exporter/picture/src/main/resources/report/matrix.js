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
    /** @private @const {!Map<number, {x: number, y: number}>} those that are down */ this.pointers = new Map();
    /** @private */ this.dragged = false;
    /** @private */ this.waiting = false;
    this.canvas.addEventListener('pointerdown', (event) => this.press(event));
    this.canvas.addEventListener('pointermove', (event) => this.move(event));
    this.canvas.addEventListener('pointerup', (event) => this.release(event));
    this.canvas.addEventListener('pointercancel', (/** ? */ event) => this.pointers.delete(event.pointerId));
    this.canvas.addEventListener('pointerleave', (event) => this.leave(event));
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
    this.setCursor(this.cursor);
  }

  /** Brings the selection into sight. */
  reveal() {
    const area = this.focus.area();
    if (area) {
      this.view.reveal(area);
    }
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
    const painter = new Painter(this.focus, this.view, this.canvas.clientWidth);
    painter.paint(canvasPen(this.canvas, painter.height), this.cursor);
    this.canvas.classList.toggle('zoomed', this.view.zoom > 1);
    byId('zoom').textContent = `${numeral(this.view.zoom, 2)}×`;
    byId('caption').textContent = captionOf(this.focus, painter.bins);
  }

  /** @return {?} what the canvas shows, as an svg element */
  toDrawing() {
    const painter = new Painter(this.focus, this.view, this.canvas.clientWidth);
    const drawing = shape('svg', {'width': this.canvas.clientWidth, 'height': painter.height});
    painter.paint(svgPen(drawing), null);
    return drawing;
  }

  /**
   * Zooms on the keyboard's cell, or on the selection unless it was panned out of sight, or on the middle.
   * @private
   * @param {number} factor
   */
  zoom(factor) {
    const {view, cursor} = this;
    const area = cursor ? {top: cursor.row, left: cursor.column, height: 1, width: 1} : this.focus.area();
    const target = area && view.shows(area) ? area : null;
    view.zoomAt(factor, view.box.x + view.box.width / 2, view.box.y + view.box.height / 2);
    if (target) {
      view.centre(target);
    }
    this.setCursor(cursor);
  }

  /**
   * The wheel alone scrolls the page. A pinch on a touchpad comes as the wheel with Ctrl.
   * @private
   * @param {!WheelEvent} event
   */
  scroll(event) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const turn = clamp(-event.deltaY * (event.deltaMode ? 0.1 : 0.01), -0.4, 0.4);
      this.view.zoomAt(Math.exp(turn), event.offsetX, event.offsetY);
      this.describe(this.view.cellAt(event.offsetX, event.offsetY));
      this.repaint();
    }
  }

  /**
   * @private
   * @return {{x: number, y: number, spread: number}} the middle of the pointers that are down, and their distance
   */
  grip() {
    const [first, second = first] = Array.from(this.pointers.values());
    const spread = Math.hypot(first.x - second.x, first.y - second.y);
    return {x: (first.x + second.x) / 2, y: (first.y + second.y) / 2, spread};
  }

  /**
   * @private
   * @param {!PointerEvent} event
   */
  press(event) {
    if (event.button === 0) {
      this.canvas.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, {x: event.offsetX, y: event.offsetY});
      this.dragged = this.pointers.size > 1;
    }
  }

  /**
   * One pointer pans, and two also zoom.
   * @private
   * @param {!PointerEvent} event
   */
  move(event) {
    const {view} = this;
    const last = this.pointers.get(event.pointerId);
    if (last && (this.dragged || Math.hypot(event.offsetX - last.x, event.offsetY - last.y) > 4)) {
      this.dragged = true;
      const from = this.grip();
      this.pointers.set(event.pointerId, {x: event.offsetX, y: event.offsetY});
      const to = this.grip();
      view.zoomAt(from.spread > 0 && to.spread > 0 ? to.spread / from.spread : 1, from.x, from.y);
      view.moveTo(view.top - (to.y - from.y) / view.cellHeight(), view.left - (to.x - from.x) / view.cellWidth());
      this.repaint();
    }
    this.describe(event.pointerType === 'touch' ? null : view.cellAt(event.offsetX, event.offsetY));
  }

  /**
   * @private
   * @param {!PointerEvent} event
   */
  release(event) {
    const cell = this.view.cellAt(event.offsetX, event.offsetY);
    if (this.pointers.delete(event.pointerId) && cell && !this.dragged) {
      this.pick(cell.row, cell.column);
      this.describe(cell);
    }
  }

  /**
   * A finger leaves as soon as it has tapped, and its tip must stay.
   * @private
   * @param {!PointerEvent} event
   */
  leave(event) {
    if (event.pointerType !== 'touch') {
      this.describe(null);
    }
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
    const {matrix} = this.focus;
    if (!cell || cell.row >= matrix.data.rows || cell.column >= matrix.data.columns) {
      tip.textContent = '';
      return;
    }
    tip.textContent = tipOf(this.focus, cell);
    const [x, y] = [this.view.x(cell.column + 0.5), this.view.y(cell.row + 0.5)];
    const toLeft = x > this.canvas.clientWidth / 2;
    tip.style.left = toLeft ? '' : `${x + 14}px`;
    tip.style.right = toLeft ? `${this.canvas.clientWidth - x + 14}px` : '';
    tip.style.top = `${y + 14}px`;
  }
}
