/** @fileoverview Saves a view as a figure that stands on its own: with a title, its notes and its key. */
'use strict';

const FIGURE_MARGIN = 12;

/**
 * The drawing is an svg element that is not on the page. The key is items as the page's keys have them.
 * @typedef {{title: string, drawing: ?, notes: !Array<string>, key: !Array<?>}}
 */
let View;

/** A figure that is filled from the top. */
class Sheet {
  /** @param {number} width */
  constructor(width) {
    /** @private @const */ this.width = width;
    /** @private */ this.x = 0;
    /** @private */ this.y = 0;
    /** @private @const */ this.content = shape('g', {'transform': `translate(${FIGURE_MARGIN} ${FIGURE_MARGIN})`});
  }

  /**
   * @param {string} text it is broken into lines
   * @param {number} size
   * @param {number} rgb
   */
  write(text, size, rgb) {
    const lines = [];
    for (const word of text.split(' ')) {
      const fits = lines.length > 0 && textWidth(`${lines[lines.length - 1]} ${word}`, size) <= this.width;
      lines.push(fits ? `${lines.pop()} ${word}` : word);
    }
    for (const line of lines) {
      this.content.append(shape('text', {'y': this.y + size, 'font-size': size, 'fill': cssColour(rgb)}, line));
      this.y += 1.4 * size;
    }
  }

  /** @param {?} drawing */
  draw(drawing) {
    this.content.append(shape('g', {'transform': `translate(0 ${this.y + 6})`}, ...drawing.childNodes));
    this.y += Number(drawing.getAttribute('height')) + 12;
  }

  /** @param {?} item one of a key; a heading starts a line */
  explain(item) {
    const sample = item.querySelector('rect');
    const indent = sample ? 15 : 0;
    const text = shortened(item.textContent.trim(), this.width - indent);
    if (this.x === 0 || !sample || this.x + indent + textWidth(text) > this.width) {
      this.x = 0;
      this.y += 17;
    }
    const label = shape('text', {'x': indent, 'y': 9.5, 'fill': cssColour(INK)}, text);
    const place = {'transform': `translate(${this.x} ${this.y - 11})`};
    this.content.append(shape('g', place, sample ? sample.cloneNode() : '', label));
    this.x += indent + textWidth(text) + 10;
  }

  /** @return {?} an svg element */
  finish() {
    const [width, height] = [this.width, this.y].map((length) => Math.ceil(length) + 2 * FIGURE_MARGIN);
    const size = {'width': width, 'height': height};
    return shape('svg', {...size, 'viewBox': `0 0 ${width} ${height}`, 'font-family': TYPEFACE, 'font-size': TYPE_SIZE},
        shape('rect', {...size, 'fill': cssColour(PAPER)}), this.content);
  }
}

/**
 * @param {string} name the file's, which ends in svg or png
 * @param {!View} view
 * @return {!Promise<undefined>}
 */
async function saveFigure(name, {title, drawing, notes, key}) {
  const sheet = new Sheet(Number(drawing.getAttribute('width')));
  sheet.write(title, 15, INK);
  sheet.draw(drawing);
  notes.filter(Boolean).forEach((note) => sheet.write(note, TYPE_SIZE, MUTED));
  key.forEach((item) => sheet.explain(item));
  // XML forbids most control characters, which a name may hold.
  const forbidden = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;
  const markup = new XMLSerializer().serializeToString(sheet.finish()).replace(forbidden, '\ufffd');
  if (name.endsWith('svg')) {
    saveFile(name, new Blob([markup], {type: 'image/svg+xml'}));
    return;
  }
  const image = make('img');
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  // Enough for print, and within what a phone allows a canvas.
  const scale = Math.min(4, Math.sqrt(16e6 / (image.width * image.height)));
  const canvas = make('canvas');
  canvas.width = Math.floor(scale * image.width);
  canvas.height = Math.floor(scale * image.height);
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((png) => saveFile(name, png));
}

/**
 * @param {string} name what is saved
 * @param {function(): !View} present
 * @return {!Node} a button for each format
 */
function saveButtons(name, present) {
  const buttons = ['svg', 'png'].map((format) => {
    const element = button('button', () => saveFigure(`${name}.${format}`, present()), `Save as ${format.toUpperCase()}`);
    element.dataset['save'] = `${name}.${format}`;
    return element;
  });
  return make('p.save', ...buttons);
}

/**
 * @param {?} section it has a chart that Fragments.java wrote
 * @param {string} title
 * @param {string} remark
 * @return {!View} that chart as it is now
 */
function chartView(section, title, remark) {
  const drawing = section.querySelector('.drawing svg').cloneNode(true);
  Array.from(drawing.querySelectorAll('[display=none]')).forEach((element) => element.remove());
  const notes = [`${section.querySelector('h2').textContent}. ${section.querySelector('.note').textContent}`, remark];
  return {title, drawing, notes, key: Array.from(section.querySelectorAll('.key li'))};
}
