export { type LinePlot, type PlotPoint, plotToSvg } from './plot.js';
export { roundedDown, roundedUp } from './rounding.js';
export { tableToCsv, tableToLatex, tableToMarkdown, type TextTable } from './table.js';
export type { DrawingOptions, PackingToDraw } from '../write/svg.js';
