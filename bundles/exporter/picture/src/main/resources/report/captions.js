/** @fileoverview The words that go with the matrix: its caption, and the tip of a cell. */
'use strict';

/**
 * @param {!Focus} focus
 * @param {!Bins} bins
 * @return {string}
 */
function captionOf({scene, matrix}, bins) {
  const {note, stride, symmetric, rows, columns} = matrix.data;
  const {weighted, twoMode, modes, objective} = scene.data;
  const measure = bins.binned ? (weighted ? 'mean weight' : 'link density') : 'weight';
  const axes = twoMode ? `Down: ${counted(rows, modes[0])}. Across: ${counted(columns, modes[1])}.` :
      'Links lead from row to column.';
  return [
    symmetric ? '' : axes,
    bins.binned ? `A dot is ${numeral(bins.down.size)} × ${numeral(bins.across.size)} cells.` : '',
    bins.flat ? '' : `Shade is ${measure}, from ${numeral(bins.low, 2)} to ${numeral(bins.high, 2)} on a log scale.`,
    stride > 1 ? `Drawn from one link in ${numeral(stride, 2)}.` : '',
    matrix.name === 'strong' ? `The matrix ${note}.` : `${note}. ${objective}.`,
  ].filter(Boolean).join(' ');
}

/**
 * @param {!Focus} focus
 * @param {{row: number, column: number}} cell
 * @return {string} a line for its row, its column and its link
 */
function tipOf(focus, {row, column}) {
  const {matrix, scene} = focus;
  /**
   * @param {number} place
   * @param {boolean} isColumn
   * @return {string}
   */
  const placeName = (place, isColumn) => {
    const node = (isColumn ? matrix.columnNodes : matrix.rowNodes)[place];
    const community = focus.communityAt(place, isColumn);
    const name = node < 0 ? `${numeral(place + 1)}, not listed` : scene.name(node);
    return community < 0 ? name : `${name} (${focus.nameOf(community)})`;
  };
  const value = matrix.value(row, column);
  const [full, empty] = matrix.name === 'strong' ? ['filled', 'empty'] : ['linked', 'not linked'];
  const missing = matrix.data.stride > 1 ? 'no link in the sample' : empty;
  const state = value === 0 ? missing : (scene.data.weighted ? `weight ${numeral(value, 4)}` : full);
  return `Row: ${placeName(row, false)}\nColumn: ${placeName(column, true)}\n${state}`;
}
