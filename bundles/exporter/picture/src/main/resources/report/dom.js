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
 * @param {number} rgb
 * @return {!Node}
 */
function swatch(rgb) {
  const element = make('span.swatch');
  element.style.background = cssColour(rgb);
  return element;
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
 * @param {string} one
 * @param {string=} many
 * @return {string}
 */
function counted(count, one, many = `${one}s`) {
  return `${numeral(count)} ${count === 1 ? one : many}`;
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
