import { describe, expect, it } from 'vitest';
import { LESSONS } from '../../../src/content/lessons/index.ts';
import { sceneOf } from '../../../src/content/lessons/lesson.ts';
import { METHODS } from '../../../src/engine/methods/index.ts';
import { PARAMETERS } from '../../../src/engine/solver/settings.ts';
import { readFragment, writeFragment } from '../../../src/scenario/link.ts';
import { play } from './play.ts';

it('keeps the ids that links already hold', () => {
  expect(LESSONS.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['corner', 'epsilon', 'k', 'rho', 'N-and-eta', 'local-minima']),
  );
  expect(new Set(LESSONS.map(({ id }) => id)).size).toBe(LESSONS.length);
});

describe.each(LESSONS)('$title', (lesson) => {
  describe.each(lesson.steps.map((step, index) => ({ ...step, index })))('$title', (step) => {
    const scene = sceneOf(lesson, step.index);

    it('survives a link', () => {
      expect(readFragment(writeFragment(scene))).toEqual({ ok: true, scenario: scene });
    });

    it('asks for a move that an enabled slider can make', () => {
      const { slider, to } = step.move;
      expect(METHODS[scene.settings.method].uses).toContain(slider);
      expect(to).not.toBe(scene.settings[slider]);
      expect(to).toBeGreaterThanOrEqual(PARAMETERS[slider].min);
      expect(to).toBeLessThanOrEqual(PARAMETERS[slider].max);
    });

    it('says what to look at in two or three sentences', () => {
      expect([2, 3]).toContain(step.look.match(/\.( |$)/g)?.length);
    });

    it('has a reading on every gauge, before and after the move', () => {
      const { before, after } = play(lesson, step.title);
      for (const gauge of step.gauges) {
        expect(gauge(before).value).toMatch(/\d/);
        expect(gauge(after).value).toMatch(/\d/);
      }
    });
  });
});
