/** @fileoverview Two surfaces for one painter: the canvas on the page, and the drawing that is saved. */
'use strict';

const MUTED = 0x57606a;
const TYPEFACE = 'Liberation Sans, Arial, Helvetica, sans-serif';
const TYPE_SIZE = 11;
const RULER = make('canvas').getContext('2d');

/**
 * @param {string} text
 * @param {number=} size
 * @return {number}
 */
function textWidth(text, size = TYPE_SIZE) {
  RULER.font = `${size}px ${TYPEFACE}`;
  return RULER.measureText(text).width;
}

/**
 * A box has a colour and an opacity, an outline a colour and a width. Text has a place, a colour, an alignment, and may
 * run upwards. An image may be smoothed. What is drawn within a box is cut at its edges.
 * @typedef {{
 *     fill: function(!Box, number, number),
 *     outline: function(!Box, number, number),
 *     text: function(string, number, number, number, string, boolean=),
 *     image: function(!ImageData, !Box, boolean),
 *     within: function(!Box, function())}}
 */
let Pen;

/**
 * @param {!ImageData} image
 * @return {?} a canvas that holds it
 */
function sheetOf(image) {
  const sheet = make('canvas');
  sheet.width = image.width;
  sheet.height = image.height;
  sheet.getContext('2d').putImageData(image, 0, 0);
  return sheet;
}

/**
 * @param {?} canvas it is cleared
 * @param {number} height
 * @return {!Pen}
 */
function canvasPen(canvas, height) {
  canvas.style.height = `${height}px`;
  canvas.width = Math.round(canvas.clientWidth * window.devicePixelRatio);
  canvas.height = Math.round(height * window.devicePixelRatio);
  const context = canvas.getContext('2d');
  context.scale(window.devicePixelRatio, window.devicePixelRatio);
  context.font = `${TYPE_SIZE}px ${TYPEFACE}`;
  return {
    fill(box, rgb, opacity) {
      context.fillStyle = cssColour(rgb);
      context.globalAlpha = opacity;
      context.fillRect(box.x, box.y, box.width, box.height);
      context.globalAlpha = 1;
    },
    outline(box, rgb, width) {
      context.strokeStyle = cssColour(rgb);
      context.lineWidth = width;
      context.strokeRect(box.x, box.y, box.width, box.height);
    },
    text(text, x, y, rgb, align, upwards = false) {
      context.save();
      context.fillStyle = cssColour(rgb);
      context.textAlign = align === 'middle' ? 'center' : align;
      context.translate(x, y);
      context.rotate(upwards ? -Math.PI / 2 : 0);
      context.fillText(text, 0, 0);
      context.restore();
    },
    image(image, box, smooth) {
      context.imageSmoothingEnabled = smooth;
      context.drawImage(sheetOf(image), box.x, box.y, box.width, box.height);
    },
    within(box, draw) {
      context.save();
      context.beginPath();
      context.rect(box.x, box.y, box.width, box.height);
      context.clip();
      draw();
      context.restore();
    },
  };
}

/**
 * @param {!ImageData} image
 * @param {!Box} box
 * @return {!Node} its pixels as squares, which stay sharp in any editor; or as an image if an editor would choke
 */
function cellsAsShapes(image, box) {
  const pixels = new DataView(image.data.buffer);
  const paths = new Map();
  let filled = 0;
  for (let i = 0; i < image.width * image.height; i++) {
    const rgba = pixels.getUint32(4 * i);
    if (rgba !== 0) {
      if (++filled > 30000) {
        const href = sheetOf(image).toDataURL();
        return shape('image', {...box, 'href': href, 'preserveAspectRatio': 'none', 'image-rendering': 'pixelated'});
      }
      paths.set(rgba >>> 8, `${paths.get(rgba >>> 8) || ''}M${i % image.width} ${Math.floor(i / image.width)}h1v1h-1z`);
    }
  }
  const transform = `translate(${box.x} ${box.y}) scale(${box.width / image.width} ${box.height / image.height})`;
  return shape('g', {'transform': transform, 'shape-rendering': 'crispEdges'},
      ...Array.from(paths.keys(), (rgb) => shape('path', {'d': paths.get(rgb), 'fill': cssColour(rgb)})));
}

/**
 * @param {?} drawing an svg element
 * @return {!Pen}
 */
function svgPen(drawing) {
  let parent = drawing;
  return {
    fill(box, rgb, opacity) {
      parent.append(shape('rect', {...box, 'fill': cssColour(rgb), 'fill-opacity': opacity}));
    },
    outline(box, rgb, width) {
      parent.append(shape('rect', {...box, 'fill': 'none', 'stroke': cssColour(rgb), 'stroke-width': width}));
    },
    text(text, x, y, rgb, align, upwards = false) {
      const transform = `translate(${x} ${y})${upwards ? ' rotate(-90)' : ''}`;
      parent.append(shape('text', {'transform': transform, 'fill': cssColour(rgb), 'text-anchor': align}, text));
    },
    image(image, box) {
      parent.append(cellsAsShapes(image, box));
    },
    within(box, draw) {
      parent = shape('g', {'clip-path': 'url(#cells)'});
      drawing.append(shape('clipPath', {'id': 'cells'}, shape('rect', {...box})), parent);
      draw();
      parent = drawing;
    },
  };
}
