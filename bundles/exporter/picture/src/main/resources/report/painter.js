/** @fileoverview Draws one frame of the matrix: cells, outlines, strips, axes and what is selected. */
'use strict';

const FUZZY = 0xee7733;
const SELECTED = 0x0077bb;
const BLANK = 0xf3f4f6;
const STRIP = 14;

/** A row of this height has room for its name. */
const NAMED_PITCH = 10;

/**
 * A band that colours a place by its group, which follows from its node and its community. Either may be unknown.
 * @typedef {{label: string, groupOf: function(number, number): number, colours: !IArrayLike<number>,
 *     nameOf: (function(number): string|undefined)}}
 */
let Strip;

/**
 * @param {!Focus} focus
 * @return {!Array<!Strip>} from the matrix outwards
 */
function stripsOf(focus) {
  const {scene, level, attribute} = focus;
  const {certainty, known} = scene.data;
  const strips = [];
  if (showsBoundary(focus)) {
    strips.push({label: 'between', groupOf: (node) => certainty.boundary[node] - 1, colours: [FUZZY]});
  }
  if (level) {
    const nameOf = (/** number */ community) => `${scene.number(community, level)}`;
    strips.push({label: 'found', groupOf: (node, community) => community, colours: level.outlines.colours, nameOf});
  }
  if (known) {
    strips.push({label: 'known', groupOf: (node) => known.group[node], colours: known.colours});
  }
  if (attribute) {
    strips.push({label: attribute.name, groupOf: (node) => attribute.group[node], colours: attribute.colours});
  }
  return strips;
}

/**
 * @param {!Focus} focus
 * @return {boolean} whether some nodes are marked as having lain between the answer's blocks
 */
function showsBoundary(focus) {
  return !!focus.level && focus.atAnswer() && focus.scene.data.certainty.boundary.includes(1);
}

/**
 * @param {string} text
 * @param {number} room
 * @return {string} as much of it as fits
 */
function shortened(text, room) {
  const letters = Array.from(text.slice(0, 80));
  let shown = text.length > 80 ? `${letters.join('')}…` : text;
  while (letters.length > 1 && textWidth(shown) > room) {
    letters.pop();
    shown = `${letters.join('')}…`;
  }
  return shown;
}

/**
 * @param {!Scene} scene
 * @param {!Int32Array} nodes those along an axis
 * @return {number} the width of the longest name in an even sample of them
 */
function longestName(scene, nodes) {
  const size = Math.min(nodes.length, 300);
  const sample = Array.from({length: size}, (_, i) => nodes[Math.floor(i * nodes.length / size)]);
  return Math.max(0, ...sample.filter((node) => node >= 0).map((node) => textWidth(scene.name(node))));
}

/** The drawing of one frame. */
class Painter {
  /**
   * Lays out the frame, which places the viewport.
   * @param {!Focus} focus
   * @param {!Viewport} view
   * @param {number} width
   */
  constructor(focus, view, width) {
    const {scene} = focus;
    /** @private @const */ this.focus = focus;
    /** @private @const */ this.view = view;
    /** @private @const */ this.strips = stripsOf(focus);
    const roomFor = (/** !Int32Array */ nodes) => clamp(longestName(scene, nodes) + 8, 54, Math.min(140, 0.36 * width));
    const nameRoom = roomFor(focus.matrix.rowNodes);
    const above = this.strips.length * STRIP + 2;
    const beside = scene.data.twoMode ? above : 2;
    const margin = width > 480 ? Math.max(88, nameRoom) : 54;
    view.place(margin, above, Math.min(width - margin - beside, Math.max(260, window.innerHeight - 220)));
    // A narrow page gives up room for the names only while they are shown.
    if (view.cellHeight() >= NAMED_PITCH && nameRoom > margin) {
      view.box.x = nameRoom;
      view.box.width = Math.min(view.box.width, width - nameRoom - beside);
    }
    /** @private @const */ this.below = this.named(true) ? roomFor(focus.matrix.columnNodes) : 20;
    /** @const */ this.height = Math.ceil(above + view.box.height + this.below);
    /** @const */ this.bins = new Bins(focus.matrix, view);
  }

  /**
   * @private
   * @param {boolean} isColumn
   * @return {boolean} whether that axis has names, and not numbers
   */
  named(isColumn) {
    const {view, focus} = this;
    return isColumn ? focus.scene.data.twoMode && view.cellWidth() >= NAMED_PITCH : view.cellHeight() >= NAMED_PITCH;
  }

  /**
   * @private
   * @param {!Area} area
   * @return {!Box}
   */
  boxOf({top, left, height, width}) {
    const {view} = this;
    return {x: view.x(left), y: view.y(top), width: width * view.cellWidth(), height: height * view.cellHeight()};
  }

  /**
   * @param {!Pen} pen
   * @param {?{row: number, column: number}} cursor the cell that the keyboard is on
   */
  paint(pen, cursor) {
    const grown = (/** !Box */ box, /** number */ by) =>
        ({x: box.x - by, y: box.y - by, width: box.width + 2 * by, height: box.height + 2 * by});
    pen.within(this.view.box, () => {
      this.paintCells(pen);
      this.paintOutlines(pen);
      this.paintSelectedNode(pen);
      if (cursor) {
        pen.outline(grown(this.boxOf({top: cursor.row, left: cursor.column, height: 1, width: 1}), 3), SELECTED, 2);
      }
    });
    pen.outline(grown(this.view.box, 0.5), MUTED, 1);
    this.strips.forEach((strip, index) => this.paintStrip(pen, strip, index));
    this.paintAxis(pen, false);
    this.paintAxis(pen, true);
  }

  /**
   * @private
   * @param {!Pen} pen
   */
  paintCells(pen) {
    const {down, across} = this.bins;
    const level = this.focus.level;
    const image = this.bins.toImage(
        down.sample((row) => this.focus.communityAt(row, false)),
        across.sample((column) => this.focus.communityAt(column, true)),
        level && level.count > 1 ? level.outlines.colours : null);
    const area = {top: down.from, left: across.from, height: down.count * down.size, width: across.count * across.size};
    // Bins of a pixel or two would come out uneven without smoothing.
    pen.image(image, this.boxOf(area), across.size * this.view.cellWidth() * window.devicePixelRatio < 3);
  }

  /**
   * @private
   * @param {!Pen} pen
   */
  paintOutlines(pen) {
    const {matrix, level, scene, community} = this.focus;
    const outlines = {'block': level && level.outlines, 'strong': scene.data.blocks}[matrix.name];
    for (let group = 0; outlines && group < outlines.colours.length; group++) {
      const {top, left, height, width, colours} = outlines;
      const area = {top: top[group], left: left[group], height: height[group], width: width[group]};
      const box = this.boxOf(area);
      const selected = matrix.name === 'block' && group === community;
      if (this.view.shows(area) && (selected || Math.max(box.width, box.height) >= 3)) {
        pen.fill(box, colours[group], this.bins.flat ? 0.12 : 0.05);
        pen.outline(box, selected ? INK : colours[group], selected ? 3 : 1.25);
      }
    }
  }

  /**
   * @private
   * @param {!Pen} pen
   */
  paintSelectedNode(pen) {
    const {matrix, scene, node} = this.focus;
    const {view} = this;
    const {x, y, width, height} = view.box;
    const place = node < 0 ? -1 : matrix.data.places[node];
    if (place >= 0 && !scene.secondMode(node)) {
      pen.fill({x, y: view.y(place), width, height: Math.max(2, view.cellHeight())}, SELECTED, 0.25);
    }
    if (place >= 0 && scene.secondMode(node) === scene.data.twoMode) {
      pen.fill({x: view.x(place), y, width: Math.max(2, view.cellWidth()), height}, SELECTED, 0.25);
    }
  }

  /**
   * @private
   * @param {!Pen} pen
   * @param {!Strip} strip
   * @param {number} index
   */
  paintStrip(pen, strip, index) {
    const {box} = this.view;
    const top = box.y - (index + 1) * STRIP - 1;
    pen.text(shortened(strip.label, box.x - 6), box.x - 5, top + 10, MUTED, 'end');
    for (const isColumn of this.focus.scene.data.twoMode ? [true, false] : [true]) {
      const band = isColumn ? this.bins.across : this.bins.down;
      const nodes = isColumn ? this.focus.matrix.columnNodes : this.focus.matrix.rowNodes;
      const edge = (/** number */ bin) => Math.round(isColumn ?
          clamp(this.view.x(band.from + bin * band.size), box.x, box.x + box.width) :
          clamp(this.view.y(band.from + bin * band.size), box.y, box.y + box.height));
      const groups = band.sample((place) => strip.groupOf(nodes[place], this.focus.communityAt(place, isColumn)));
      for (let start = 0, end = 1; end <= groups.length; end++) {
        if (groups[end] === groups[start] && end < groups.length) {
          continue;
        }
        const [from, length, colour] = [edge(start), edge(end) - edge(start), strip.colours[groups[start]] ?? BLANK];
        pen.fill(isColumn ? {x: from, y: top, width: length, height: STRIP - 2} :
            {x: box.x + box.width + 3 + index * STRIP, y: from, width: STRIP - 2, height: length}, colour, 1);
        const name = isColumn && strip.nameOf && groups[start] >= 0 ? strip.nameOf(groups[start]) : '';
        if (name && textWidth(name) + 2 < length) {
          pen.text(name, from + length / 2, top + 10, ((colour >> 8) & 0xff) > 0x90 ? INK : PAPER, 'middle');
        }
        start = end;
      }
    }
  }

  /**
   * Names where there is room for them, and else the numbers of some places.
   * @private
   * @param {!Pen} pen
   * @param {boolean} isColumn
   */
  paintAxis(pen, isColumn) {
    const {box} = this.view;
    const {matrix, scene} = this.focus;
    const band = isColumn ? this.bins.across : this.bins.down;
    const pitch = isColumn ? this.view.cellWidth() : this.view.cellHeight();
    const named = this.named(isColumn);
    const power = 10 ** Math.max(0, Math.floor(Math.log10(64 / pitch)));
    const step = named ? 1 : power * [1, 2, 5, 10].find((factor) => factor * power * pitch >= 64 || factor === 10);
    for (let place = Math.ceil((band.from + 1) / step) * step - 1; place < band.to; place += step) {
      const node = (isColumn ? matrix.columnNodes : matrix.rowNodes)[place];
      const room = (isColumn ? this.below : box.x) - 6;
      const text = named && node >= 0 ? shortened(scene.name(node), room) : numeral(place + 1);
      const along = isColumn ? this.view.x(place + 0.5) - box.x : this.view.y(place + 0.5) - box.y;
      const clear = isColumn && !named ? textWidth(text) / 2 : 4;
      if (along < 4 || along > (isColumn ? box.width : box.height) - clear) {
        continue;
      }
      if (!isColumn) {
        pen.text(text, box.x - 5, box.y + along + 4, MUTED, 'end');
      } else if (named) {
        pen.text(text, box.x + along + 4, box.y + box.height + 5, MUTED, 'end', true);
      } else {
        pen.text(text, box.x + along, box.y + box.height + 15, MUTED, 'middle');
      }
    }
  }
}
