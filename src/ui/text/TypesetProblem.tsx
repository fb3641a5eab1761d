import { type ReactNode, useMemo, useState } from 'react';
import type { Problem } from '../../engine/problem/types.ts';
import { typesetProblem } from '../../engine/problem/typeset.ts';
import { Tex } from './Tex.tsx';
import './typesetProblem.css';

/** A thousand formulas at once would freeze the page. */
const BATCH = 20;

export function TypesetProblem({ problem, label }: { problem: Problem; label: string }): ReactNode {
  const { objective, constraints } = useMemo(() => typesetProblem(problem), [problem]);
  const [shown, setShown] = useState(BATCH);
  return (
    <div className="typeset-problem scroll-x" role="group" aria-label={label} tabIndex={0}>
      <p className="muted">{problem.sense}</p>
      <Tex source={objective} />
      {constraints.length > 0 && (
        <p className="muted">
          subject to{constraints.length > 2 && ` ${constraints.length} constraints`}
        </p>
      )}
      {constraints.slice(0, shown).map((source, index) => (
        <Tex key={index} source={source} />
      ))}
      {constraints.length > shown && (
        <button type="button" className="button" onClick={() => setShown(shown + BATCH)}>
          Show more of the {constraints.length} constraints
        </button>
      )}
    </div>
  );
}
