export const SMOOTHED_TERM = '<i>p</i><sub>ε</sub><sup><i>k</i></sup>';
export const EXACT_TERM = '<i>p</i><sup><i>k</i></sup>';
export const SMOOTHED_MERIT = '<i>F</i><sub>ε</sub>';
