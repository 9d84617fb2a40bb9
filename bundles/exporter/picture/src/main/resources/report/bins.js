/** @fileoverview Bins the cells in sight and shades them, on the scale of the figure's Shading.java. */
'use strict';

const INK = 0x1b1f24;
const PAPER = 0xffffff;
const DARKEST_GREY = 0x3d444d;
const BETWEEN = 0x6e7681;

/**
 * @param {number} below
 * @param {number} above
 * @param {number} share
 * @return {number} the mixed colour
 */
function blend(below, above, share) {
  let mixed = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const from = (below >> shift) & 0xff;
    mixed |= Math.round(from + (((above >> shift) & 0xff) - from) * share) << shift;
  }
  return mixed;
}

/** The bins along one axis. They start at multiples of their size, so that panning does not make them flicker. */
class Band {
  /**
   * @param {number} first the first place in sight
   * @param {number} total
   * @param {number} zoom
   * @param {number} mostBins
   */
  constructor(first, total, zoom, mostBins) {
    /** @const */ this.size = Math.max(1, Math.ceil(total / zoom / mostBins));
    /** @const */ this.from = Math.floor(first / this.size) * this.size;
    /** @const */ this.count = Math.ceil((Math.min(total, first + total / zoom) - this.from) / this.size);
    /** @const */ this.to = Math.min(total, this.from + this.count * this.size);
  }

  /**
   * @param {number} bin
   * @return {number} how many places it has
   */
  width(bin) {
    return Math.min(this.size, this.to - this.from - bin * this.size);
  }

  /**
   * @param {function(number): number} valueAt
   * @return {!Array<number>} the value at the middle place of each bin
   */
  sample(valueAt) {
    const middle = (/** number */ bin) => this.from + bin * this.size + (this.width(bin) >> 1);
    return Array.from({length: this.count}, (_, bin) => valueAt(middle(bin)));
  }
}

/** The mean of the cells in each bin that is in sight. */
class Bins {
  /**
   * @param {!Matrix} matrix
   * @param {!Viewport} view
   */
  constructor(matrix, view) {
    const pixelsPerBin = matrix.data.stride > 1 ? 2.5 : 1.5;
    /** @const */ this.down = new Band(view.top, view.rows, view.zoom, view.box.height / pixelsPerBin);
    /** @const */ this.across = new Band(view.left, view.columns, view.zoom, view.box.width / pixelsPerBin);
    /** @const */ this.binned = this.down.size * this.across.size > 1;
    /** @const */ this.means = new Float32Array(this.down.count * this.across.count);
    this.addCells(matrix, this.down, this.across, this.across.count, 1);
    if (matrix.data.symmetric) {
      this.addCells(matrix, this.across, this.down, 1, this.across.count);
    }
    const scale = matrix.data.unit * (this.binned ? matrix.data.stride : 1);
    for (let bin = 0; bin < this.means.length; bin++) {
      const area = this.down.width(Math.floor(bin / this.across.count)) * this.across.width(bin % this.across.count);
      this.means[bin] *= scale / area;
    }
    const filled = this.means.filter((mean) => mean > 0).sort();
    /** @const {number} */ this.high = filled.length ? filled[filled.length - 1] : 1;
    const low = filled.length ? filled[Math.floor(filled.length * 0.02)] : 1;
    /** @const {number} */ this.low = this.binned ? Math.min(low, this.high / 10) : low;
    /** @const */ this.faintest = 0.36 - 0.26 * filled.length / this.means.length;
    /** @const */ this.flat = this.high <= this.low * 1.000001;
  }

  /**
   * Adds the stored cells. With the bands swapped it adds their mirror images, but not the diagonal's.
   * @private
   * @param {!Matrix} matrix
   * @param {!Band} rows
   * @param {!Band} columns
   * @param {number} rowStep
   * @param {number} columnStep
   */
  addCells(matrix, rows, columns, rowStep, columnStep) {
    const values = matrix.data.values;
    const mirrored = rows === this.across;
    for (let row = rows.from; row < rows.to; row++) {
      const offset = Math.floor((row - rows.from) / rows.size) * rowStep;
      for (let cell = matrix.starts[row]; cell < matrix.starts[row + 1]; cell++) {
        const column = matrix.columns[cell];
        if (column >= columns.from && column < columns.to && !(mirrored && column === row)) {
          const bin = offset + Math.floor((column - columns.from) / columns.size) * columnStep;
          this.means[bin] += values ? values[cell] : 1;
        }
      }
    }
  }

  /**
   * @private
   * @param {number} mean
   * @param {number} colour that of the bin's community, or -1
   * @param {number} plain the colour of a full cell in no community
   * @return {number}
   */
  tone(mean, colour, plain) {
    if (this.flat) {
      return colour < 0 ? plain : colour;
    }
    const share = clamp(Math.log(mean / this.low) / Math.log(this.high / this.low), 0, 1);
    const darkness = this.faintest + (1 - this.faintest) * share;
    if (colour < 0) {
      return blend(PAPER, DARKEST_GREY, darkness);
    }
    return darkness < 0.7 ? blend(PAPER, colour, darkness / 0.7) : blend(colour, INK, darkness - 0.7);
  }

  /**
   * @param {!Array<number>} rowGroups the community of each bin down
   * @param {!Array<number>} columnGroups
   * @param {?Int32Array} colours those of the communities, or null to draw in grey
   * @return {!ImageData} a pixel for each bin
   */
  toImage(rowGroups, columnGroups, colours) {
    const image = new ImageData(this.across.count, this.down.count);
    const pixels = new DataView(image.data.buffer);
    for (let bin = 0; bin < this.means.length; bin++) {
      if (this.means[bin] > 0) {
        const group = rowGroups[Math.floor(bin / image.width)];
        const colour = colours && group >= 0 && group === columnGroups[bin % image.width] ? colours[group] : -1;
        pixels.setInt32(4 * bin, (this.tone(this.means[bin], colour, colours ? BETWEEN : INK) << 8) | 0xff);
      }
    }
    return image;
  }
}
