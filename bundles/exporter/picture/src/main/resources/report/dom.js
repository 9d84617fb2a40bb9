/** @fileoverview Builds the page from text nodes alone, so that no name is ever read as markup. */
'use strict';

/**
 * @param {string} id
 * @return {?} the element, or null if this kind of report lacks it
 */
function byId(id) {
  return document.getElementById(id);
}

/**
 * @param {string} selector
 * @return {!Array<?>}
 */
function all(selector) {
  return Array.from(document.querySelectorAll(selector));
}

/**
 * @param {string} tag a tag name, and after a dot a class
 * @param {...(string|!Node)} children
 * @return {?}
 */
function make(tag, ...children) {
  const [name, className] = tag.split('.');
  const element = document.createElement(name);
  if (className) {
    element.className = className;
  }
  element.append(...children);
  return element;
}

/**
 * @param {string} tag as for make
 * @param {function()} action
 * @param {...(string|!Node)} children
 * @return {?}
 */
function button(tag, action, ...children) {
  const element = make(tag, ...children);
  element.type = 'button';
  element.addEventListener('click', () => action());
  return element;
}

/**
 * @param {number} rgb
 * @return {string}
 */
function cssColour(rgb) {
  return `#${rgb.toString(16).padStart(6, '0')}`;
}

/**
 * @param {string} tag
 * @param {!Object<string, (string|number)>} attributes
 * @param {...(string|!Node)} children
 * @return {?} an element of a drawing
 */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.keys(attributes).forEach((name) => element.setAttribute(name, attributes[name]));
  element.append(...children);
  return element;
}

/**
 * @param {number} rgb
 * @return {!Node} a drawing, since backgrounds are not printed
 */
function swatch(rgb) {
  const size = {'width': 11, 'height': 11};
  const sample = shape('rect', {...size, 'rx': 2, 'fill': cssColour(rgb)});
  return shape('svg', {...size, 'class': 'swatch', 'aria-hidden': 'true'}, sample);
}

/**
 * @param {string} text
 * @return {string}
 */
function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {string} name
 * @param {!Blob} content
 */
function saveFile(name, content) {
  const link = make('a');
  link.download = name;
  link.href = URL.createObjectURL(content);
  link.click();
}

/**
 * @param {string} selector
 * @param {function(?)} action it gets the data attributes of the element that was clicked
 */
function onClick(selector, action) {
  for (const element of all(selector)) {
    element.addEventListener('click', () => action(element.dataset));
  }
}

/**
 * @param {number} value
 * @param {number=} digits the significant digits of a number that is not whole
 * @return {string}
 */
function numeral(value, digits = 3) {
  const whole = Number.isInteger(value) || Math.abs(value) >= 10 ** digits;
  return value.toLocaleString('en-US', whole ? {maximumFractionDigits: 0} : {maximumSignificantDigits: digits});
}

/**
 * @param {number} count
 * @param {string} noun
 * @return {string}
 */
function counted(count, noun) {
  return `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 * @return {number}
 */
function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

/**
 * Fills a list or a table's body a page at a time, with a button for the next page.
 * @template T
 * @param {?} parent
 * @param {!Array<T>} items
 * @param {number} pageSize
 * @param {function(T): ?} render
 */
function fillInPages(parent, items, pageSize, render) {
  /**
   * @param {number} from
   * @return {!Array<?>} the new elements
   */
  const addPage = (from) => {
    const page = items.slice(from, from + pageSize).map(render);
    parent.append(...page);
    const left = items.length - from - pageSize;
    if (left > 0) {
      const more = button('button', () => {
        row.remove();
        addPage(from + pageSize)[0].querySelector('button').focus();
      }, `${numeral(left)} more`);
      const row = parent.tagName === 'UL' ? make('li', more) : make('tr', make('td', more));
      parent.append(row);
    }
    return page;
  };
  parent.replaceChildren();
  addPage(0);
}

/**
 * Puts the later rows of a long table behind a button. Print shows them all.
 * @param {?} body
 */
function foldRows(body) {
  const folded = Array.from(body.rows).slice(30);
  folded.forEach((row) => row.classList.add('folded'));
  const more = button('button.more', () => {
    folded.forEach((row) => row.classList.remove('folded'));
    folded[0].querySelector('button').focus();
    more.remove();
  }, `Show ${counted(folded.length, 'more row')}`);
  if (folded.length > 0) {
    body.parentElement.after(more);
  }
}
