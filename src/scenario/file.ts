import * as v from 'valibot';
import { parseProblem } from '../engine/problem/parse.ts';
import { SCENARIO_VERSION, type Scenario, scenarioSchema } from './scenario.ts';

/** Room for the longest problem with every character escaped. */
export const MOST_SCENARIO_BYTES = 1_000_000;

export type Opened = { ok: true; scenario: Scenario } | { ok: false; message: string };

export const refuse = (message: string): Opened => ({ ok: false, message });

export const NEWER_FORMAT = 'It was made by a newer Penalty Lab. Update the app to open it.';
export const TOO_LARGE = 'It is too large to be a Penalty Lab scenario.';

/** Tells a saved scenario from problem text, which may also open with a brace in LaTeX. */
export function looksLikeScenario(text: string): boolean {
  return /^\s*\{\s*(?:["}]|$)/.test(text);
}

export function writeScenario(scenario: Scenario): string {
  return `${JSON.stringify(scenario, null, 2)}\n`;
}

export function readScenario(json: string): Opened {
  if (json.length > MOST_SCENARIO_BYTES) return refuse(TOO_LARGE);
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    return refuse('It is cut off or damaged: its JSON cannot be read.');
  }
  if (!v.is(v.object({ version: v.number() }), data)) {
    return refuse('It is not a Penalty Lab scenario: it has no format version.');
  }
  if (data.version > SCENARIO_VERSION) return refuse(NEWER_FORMAT);
  const result = v.safeParse(scenarioSchema, data, { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    return refuse(
      `Its field “${v.getDotPath(issue)}” is not valid. ${issue.message.slice(0, 200)}`,
    );
  }
  return checkAgainstProblem(result.output);
}

function checkAgainstProblem(scenario: Scenario): Opened {
  const parsed = parseProblem(scenario.problem);
  if (!parsed.ok) {
    return refuse(`Its problem has an error at line ${parsed.error.line}: ${parsed.error.message}`);
  }
  const count = parsed.problem.variables.length;
  for (const { start } of [scenario.settings, ...(scenario.pins ?? [])]) {
    if (start && start.length !== count) {
      return refuse(
        `Its start has ${start.length} values, but its problem has ${count} variables.`,
      );
    }
  }
  const [across, up] = scenario.axes;
  if (across === up || across >= count || up >= Math.max(count, 2)) {
    return refuse('Its axes are not two different variables of its problem.');
  }
  return { ok: true, scenario };
}
