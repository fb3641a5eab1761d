/** One colour for each idea. The hues follow Okabe and Ito's set for colour-blind readers. */
export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  grid: string;
  exact: string;
  smoothed: string;
  path: string;
  band: string;
  feasible: string;
  feasibleFill: string;
  undefinedFill: string;
  constraints: string[];
  /** For the runs in Compare, and other short lists of alternatives. */
  series: string[];
  /** The ends of the contour ramp as RGB, from low values to high. */
  ramp: [number[], number[]];
  contourLine: number[];
  /** The low end of a surface, which unlike a contour plot has no frame to set it off the page. */
  valley: string;
}

export interface Theme extends Palette {
  /** Multiplies type sizes and line widths; above 1 when presenting. */
  scale: number;
}

export const LIGHT: Palette = {
  paper: '#ffffff',
  ink: '#17212b',
  muted: '#55616e',
  grid: '#e6eaee',
  exact: '#17212b',
  smoothed: '#0072b2',
  path: '#c84b00',
  band: 'rgba(240, 190, 40, 0.42)',
  feasible: '#00805c',
  feasibleFill: 'rgba(0, 158, 115, 0.13)',
  undefinedFill: '#c9ccd1',
  constraints: ['#a3327e', '#00707a', '#7a5200', '#5146c4', '#4d6b00', '#4a5563'],
  series: ['#0072b2', '#c84b00', '#00805c', '#a3327e'],
  ramp: [
    [255, 255, 255],
    [150, 177, 205],
  ],
  contourLine: [110, 135, 165],
  valley: '#f3e9c6',
};

export const DARK: Palette = {
  paper: '#161d26',
  ink: '#e9eef3',
  muted: '#a7b3c0',
  grid: '#2a3441',
  exact: '#e9eef3',
  smoothed: '#56b4e9',
  path: '#ff9147',
  band: 'rgba(240, 200, 66, 0.3)',
  feasible: '#3fd6a4',
  feasibleFill: 'rgba(63, 214, 164, 0.14)',
  undefinedFill: '#4a4d52',
  constraints: ['#f29bd0', '#5fd7e0', '#e0b866', '#b3acff', '#b5d65c', '#c3ccd6'],
  series: ['#56b4e9', '#ff9147', '#3fd6a4', '#f29bd0'],
  ramp: [
    [12, 17, 24],
    [66, 90, 120],
  ],
  contourLine: [112, 138, 170],
  valley: '#2c3a3a',
};

export const FONT = '"Segoe UI", Roboto, "Helvetica Neue", "Liberation Sans", Arial, sans-serif';

export function constraintColour(palette: Palette, index: number): string {
  return palette.constraints[index % palette.constraints.length];
}
