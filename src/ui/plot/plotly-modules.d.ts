// Plotly types only its full bundle. The core has the same functions, with no traces but scatter.
declare module 'plotly.js/lib/core' {
  import * as Plotly from 'plotly.js';
  export default Plotly;
}

declare module 'plotly.js/lib/*' {
  const trace: never;
  export default trace;
}
