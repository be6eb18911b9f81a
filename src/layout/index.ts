export { clips } from './box-model.js';
export { LayoutContext } from './context.js';
export * from './fragments.js';
export { overflows, textExtent } from './overflow.js';
export { layoutRoot } from './root.js';
export { compareBorders, halfWidest } from './table/borders.js';
export { verticalShare } from './table/cell.js';
export { clamp, largest, sum } from './units.js';
