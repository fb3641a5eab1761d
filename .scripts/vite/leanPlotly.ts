import type { Plugin } from 'vite';

const UNUSED_COMPONENT =
  /plotly\.js\/src\/components\/(updatemenus|sliders|rangeselector)\/index\.js$/;
const TOOLBAR_ICONS = /plotly\.js\/src\/fonts\/ploticon\.js$/;

/**
 * Leaves out of Plotly's core the widgets that no plot here shows. Plotly reaches these components
 * only through its registry, which skips the methods that they lack.
 */
export function leanPlotly(): Plugin {
  return {
    name: 'lean-plotly',
    enforce: 'pre',
    load(id) {
      const name = UNUSED_COMPONENT.exec(id)?.[1];
      if (name) return `module.exports = { moduleType: 'component', name: '${name}' };`;
      return TOOLBAR_ICONS.test(id) ? 'module.exports = {};' : null;
    },
  };
}
