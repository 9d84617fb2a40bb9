/** @fileoverview Draws one frame of the matrix: cells, outlines, strips, axes and what is selected. */
'use strict';

const FUZZY = 0xee7733;
const STRIP = 12;
const MUTED = '#57606a';

/**
 * A band that colours a place by its node and its community, either of which may be unknown. -1 leaves it blank.
 * @typedef {{label: string, colourOf: function(number, number): number}}
 */
let Strip;

/** The drawing of one frame. */
class Painter {
  /**
   * @param {?} canvas
   * @param {!Focus} focus
   * @param {!Viewport} view
   */
  constructor(canvas, focus, view) {
    /** @private @const */ this.focus = focus;
    /** @private @const */ this.view = view;
    /** @private @const */ this.strips = Painter.stripsOf(focus);
    const twoMode = focus.scene.data.twoMode;
    const width = canvas.clientWidth;
    /** @private @const */ this.gutter = width > 480 ? 88 : 48;
    const above = this.strips.length * STRIP + 2;
    const beside = twoMode ? above : 2;
    view.place(this.gutter, above, Math.min(width - this.gutter - beside, Math.max(260, window.innerHeight - 150)));
    const height = Math.ceil(above + view.box.height + (twoMode ? this.gutter : 20));
    canvas.style.height = `${height}px`;
    canvas.width = Math.round(width * window.devicePixelRatio);
    canvas.height = Math.round(height * window.devicePixelRatio);
    /** @private @const {!CanvasRenderingContext2D} */ this.pen = canvas.getContext('2d');
    this.pen.scale(window.devicePixelRatio, window.devicePixelRatio);
    this.pen.font = '11px system-ui, sans-serif';
    this.pen.textBaseline = 'middle';
    /** @const */ this.bins = new Bins(focus.matrix, view);
  }

  /**
   * @private
   * @param {!Focus} focus
   * @return {!Array<!Strip>} from the matrix outwards
   */
  static stripsOf(focus) {
    const {certainty, known} = focus.scene.data;
    const {level, attribute} = focus;
    const strips = [];
    if (level) {
      if (certainty.boundary.includes(1)) {
        strips.push({label: 'between', colourOf: (node) => certainty.boundary[node] ? FUZZY : -1});
      }
      strips.push({label: 'found', colourOf: (node, community) => level.outlines.colours[community] ?? -1});
    }
    if (known) {
      strips.push({label: 'known', colourOf: (node) => known.colours[known.group[node]] ?? -1});
    }
    if (attribute) {
      strips.push({label: attribute.name, colourOf: (node) => attribute.colours[attribute.group[node]] ?? -1});
    }
    return strips;
  }

  /** @param {?{row: number, column: number}} cursor the cell that the keyboard is on */
  paint(cursor) {
    const {x, y, width, height} = this.view.box;
    this.pen.save();
    this.pen.beginPath();
    this.pen.rect(x, y, width, height);
    this.pen.clip();
    this.paintCells();
    this.paintOutlines();
    this.paintSelectedNode();
    if (cursor) {
      this.pen.strokeStyle = '#0077bb';
      this.pen.lineWidth = 2;
      const [cellWidth, cellHeight] = [this.view.cellWidth(), this.view.cellHeight()];
      this.pen.strokeRect(this.view.x(cursor.column) - 3, this.view.y(cursor.row) - 3, cellWidth + 6, cellHeight + 6);
    }
    this.pen.restore();
    this.pen.strokeStyle = MUTED;
    this.pen.strokeRect(x - 0.5, y - 0.5, width + 1, height + 1);
    this.strips.forEach((strip, index) => this.paintStrip(strip, index));
    this.paintAxis(false);
    this.paintAxis(true);
  }

  /** @private */
  paintCells() {
    const {down, across} = this.bins;
    const level = this.focus.level;
    const image = this.bins.toImage(
        down.sample((row) => this.focus.communityAt(row, false)),
        across.sample((column) => this.focus.communityAt(column, true)),
        level && level.count > 1 ? level.outlines.colours : null);
    const sheet = make('canvas');
    sheet.width = image.width;
    sheet.height = image.height;
    sheet.getContext('2d').putImageData(image, 0, 0);
    // Bins of a pixel or two would come out uneven without smoothing.
    this.pen.imageSmoothingEnabled = across.size * this.view.cellWidth() * window.devicePixelRatio < 3;
    this.pen.drawImage(
        sheet, this.view.x(across.from), this.view.y(down.from), across.count * across.size * this.view.cellWidth(),
        down.count * down.size * this.view.cellHeight());
  }

  /** @private */
  paintOutlines() {
    const {matrix, level, scene, community} = this.focus;
    const outlines = {'block': level && level.outlines, 'strong': scene.data.blocks}[matrix.name];
    for (let group = 0; outlines && group < outlines.colours.length; group++) {
      const width = outlines.width[group] * this.view.cellWidth();
      const height = outlines.height[group] * this.view.cellHeight();
      const selected = matrix.name === 'block' && group === community;
      if (selected || Math.max(width, height) >= 3) {
        const [x, y] = [this.view.x(outlines.left[group]), this.view.y(outlines.top[group])];
        this.pen.fillStyle = `${cssColour(outlines.colours[group])}${this.bins.flat ? '1f' : '0d'}`;
        this.pen.fillRect(x, y, width, height);
        this.pen.strokeStyle = cssColour(selected ? INK : outlines.colours[group]);
        this.pen.lineWidth = selected ? 3 : 1.25;
        this.pen.strokeRect(x, y, width, height);
      }
    }
  }

  /** @private */
  paintSelectedNode() {
    const {matrix, scene, node} = this.focus;
    const place = node < 0 ? -1 : matrix.data.places[node];
    const box = this.view.box;
    this.pen.fillStyle = '#0077bb40';
    if (place >= 0 && !scene.secondMode(node)) {
      this.pen.fillRect(box.x, this.view.y(place), box.width, Math.max(2, this.view.cellHeight()));
    }
    if (place >= 0 && scene.secondMode(node) === scene.data.twoMode) {
      this.pen.fillRect(this.view.x(place), box.y, Math.max(2, this.view.cellWidth()), box.height);
    }
  }

  /**
   * @private
   * @param {!Strip} strip
   * @param {number} index
   */
  paintStrip(strip, index) {
    const {box} = this.view;
    const top = box.y - (index + 1) * STRIP - 1;
    this.pen.fillStyle = MUTED;
    this.pen.textAlign = 'right';
    this.pen.fillText(this.shortened(strip.label), box.x - 5, top + STRIP / 2);
    for (const isColumn of this.focus.scene.data.twoMode ? [true, false] : [true]) {
      const band = isColumn ? this.bins.across : this.bins.down;
      const nodes = isColumn ? this.focus.matrix.columnNodes : this.focus.matrix.rowNodes;
      const edge = (/** number */ bin) => Math.round(isColumn ?
          clamp(this.view.x(band.from + bin * band.size), box.x, box.x + box.width) :
          clamp(this.view.y(band.from + bin * band.size), box.y, box.y + box.height));
      const colours = band.sample((place) => strip.colourOf(nodes[place], this.focus.communityAt(place, isColumn)));
      colours.forEach((colour, bin) => {
        this.pen.fillStyle = cssColour(colour < 0 ? 0xf3f4f6 : colour);
        if (isColumn) {
          this.pen.fillRect(edge(bin), top, edge(bin + 1) - edge(bin), STRIP - 2);
        } else {
          this.pen.fillRect(box.x + box.width + 3 + index * STRIP, edge(bin), STRIP - 2, edge(bin + 1) - edge(bin));
        }
      });
    }
  }

  /**
   * Names where there is room for them, and else the numbers of some places.
   * @private
   * @param {boolean} isColumn
   */
  paintAxis(isColumn) {
    const {box} = this.view;
    const {matrix, scene} = this.focus;
    const band = isColumn ? this.bins.across : this.bins.down;
    const pitch = isColumn ? this.view.cellWidth() : this.view.cellHeight();
    const named = pitch >= 10 && (!isColumn || scene.data.twoMode);
    const power = 10 ** Math.max(0, Math.floor(Math.log10(64 / pitch)));
    const step = named ? 1 : power * [1, 2, 5, 10].find((factor) => factor * power * pitch >= 64 || factor === 10);
    this.pen.fillStyle = MUTED;
    this.pen.textAlign = isColumn && !named ? 'center' : 'right';
    for (let place = Math.ceil((band.from + 1) / step) * step - 1; place < band.to; place += step) {
      const node = (isColumn ? matrix.columnNodes : matrix.rowNodes)[place];
      const text = named && node >= 0 ? this.shortened(scene.name(node)) : numeral(place + 1);
      const along = isColumn ? this.view.x(place + 0.5) - box.x : this.view.y(place + 0.5) - box.y;
      const clear = isColumn && !named ? this.pen.measureText(text).width / 2 : 4;
      if (along >= 4 && along <= (isColumn ? box.width : box.height) - clear) {
        this.pen.save();
        if (isColumn) {
          this.pen.translate(box.x + along, box.y + box.height + (named ? 5 : 11));
          this.pen.rotate(named ? -Math.PI / 2 : 0);
        } else {
          this.pen.translate(box.x - 5, box.y + along);
        }
        this.pen.fillText(text, 0, 0, this.gutter - 6);
        this.pen.restore();
      }
    }
  }

  /**
   * @private
   * @param {string} name
   * @return {string}
   */
  shortened(name) {
    const most = Math.floor(this.gutter / 6);
    const letters = Array.from(name.slice(0, 2 * most + 2));
    return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : name;
  }
}
