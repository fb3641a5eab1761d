import { describe, expect, it } from 'vitest';
import { GALLERY } from '../../src/content/gallery.ts';
import { OPENING } from '../../src/content/teachingProblems.ts';
import type { Field } from '../../src/engine/sampling/field.ts';
import { balanceFigure } from '../../src/figures/balance.ts';
import { convergenceFigure } from '../../src/figures/convergence.ts';
import type { Figure, Trace } from '../../src/figures/figure.ts';
import { landscapeFigure } from '../../src/figures/landscape.ts';
import { numberIterates } from '../../src/figures/pathTraces.ts';
import { penaltyFigure } from '../../src/figures/penalty.ts';
import { curveFigure } from '../../src/figures/curve.ts';
import { sectionFigure } from '../../src/figures/section.ts';
import { paintField } from '../../src/figures/raster.ts';
import { LIGHT } from '../../src/figures/theme.ts';
import { frameOf } from '../worker/frameOf.ts';

const theme = { ...LIGHT, scale: 1 };

function points({ data }: Figure, name: string) {
  const trace = (data as Trace[]).find((candidate) => candidate.name === name)!;
  return (trace.x as number[]).map((x, at) => [x, (trace.y as number[])[at]]);
}

function figuresOf({ problem, run, index, pictures }: ReturnType<typeof frameOf>): Figure[] {
  if (!pictures) return [];
  const { landscape, section, certificate } = pictures;
  const selection = { problem, run, index, innerStep: null, best: undefined };
  return [
    ...(['value', 'slope', 'difference'] as const).map((mode) =>
      penaltyFigure(problem, run, index, mode, theme),
    ),
    sectionFigure(problem, run.iterations[index], section, theme),
    convergenceFigure(run, index, theme),
    'box' in landscape
      ? landscapeFigure(selection, landscape, certificate, theme)
      : curveFigure(selection, landscape, 'smoothed', theme),
  ];
}

describe('the penalty figure', () => {
  const at = (epsilon: number, mode: 'value' | 'difference') => {
    const { problem, run } = frameOf({ problem: OPENING.problem, settings: { k: 1, epsilon } });
    return penaltyFigure(problem, run, 0, mode, theme);
  };

  it('draws formula (6), which at k = 1 is t²/ε in the band and t + ε ln(t/ε) beyond', () => {
    for (const [t, p] of points(at(0.1, 'value'), '<i>p</i><sub>ε</sub><sup><i>k</i></sup>')) {
      expect(p).toBeCloseTo(
        t <= 0 ? 0 : t <= 0.1 ? (t * t) / 0.1 : t + 0.1 * Math.log(t / 0.1),
        12,
      );
    }
  });

  it('draws the bound ½εᵏ with the difference', () => {
    expect(points(at(0.1, 'difference'), 'bound ½ε<sup><i>k</i></sup>')[0][1]).toBe(0.05);
  });

  it('keeps the main axes steady while the magnified ones follow ε', () => {
    const [wide, thin] = [at(0.5, 'value').layout, at(1e-5, 'value').layout];
    expect([thin.xaxis, thin.yaxis]).toEqual([wide.xaxis, wide.yaxis]);
    expect(thin.xaxis2!.range![1]).toBeLessThan(1e-4);
  });
});

describe('the field figure', () => {
  it('gives iterates that fall together one number', () => {
    const labels = numberIterates(
      [
        [0, 0],
        [0.5, 0.5],
        [0.501, 0.5],
        [0.501, 0.5],
      ],
      { x: [0, 1], y: [0, 1] },
    );
    expect(labels.map(({ text }) => text)).toEqual(['1', '2–4']);
  });

  it('paints its quick stand-in the right way up', () => {
    const frame = frameOf(
      { problem: 'minimize (y + 9)^2 + 0.001 x^2' },
      { zoom: { x: [0, 1], y: [0, 1] }, aspect: 1 },
    );
    const pixels = new Uint32Array(200 * 200);
    paintField(frame.pictures!.landscape as Field, theme, pixels, 200);
    const colourAt = (row: number) => [...new Uint8Array(pixels.buffer, 4 * (row * 200 + 100), 3)];
    expect(colourAt(0)).toEqual(theme.ramp[1]);
    expect(Math.max(...[199, 198, 197, 196].map((row) => colourAt(row)[0]))).toBeGreaterThan(240);
  });
});

describe('the forces at a KKT point', () => {
  it('end at the tip of −∇f', () => {
    const { problem, run, index, pictures } = frameOf(OPENING, { step: 99 });
    const { data } = balanceFigure(problem, pictures!.certificate, run.iterations[index], theme);
    const arrows = (data as Trace[]).filter(({ mode }) => mode === 'lines+markers');
    for (const { x, y } of [arrows[0], arrows.at(-1)!]) {
      expect((x as number[])[1]).toBeCloseTo(2 * (2 - Math.sqrt(1.64)), 4);
      expect((y as number[])[1]).toBeCloseTo(2.8, 4);
    }
  });
});

describe.each(GALLERY)('every figure of $title', (entry) => {
  it.each([
    { k: 0.25, epsilon: 1e-6, rho: 1e6, N: 100, eta: 0.001 },
    { k: 4, epsilon: 10, rho: 1e-3, N: 100, eta: 0.95 },
    { method: 'augmented-lagrangian' as const },
  ])('has finite axes and no NaN in its text at %o', (settings) => {
    for (const step of [1, 999]) {
      for (const { data, layout, summary } of figuresOf(
        frameOf({ ...entry, settings }, { step }),
      )) {
        const ranges = [layout.xaxis, layout.yaxis, layout.yaxis2].flatMap((axis) =>
          axis ? [axis.range!] : [],
        );
        expect(ranges.every(([low, high]) => Number.isFinite(high - low) && high > low)).toBe(true);
        expect(JSON.stringify([data, layout, summary])).not.toMatch(/NaN|Infinity/);
      }
    }
  });
});
