import type { ReactNode, Ref } from 'react';
import { LESSONS } from '../../content/lessons/index.ts';
import { openStep } from './openStep.ts';

interface LessonListProps {
  heading: Ref<HTMLHeadingElement>;
  /** A link named a lesson that is not among these. */
  isMissing: boolean;
}

export function LessonList({ heading, isMissing }: LessonListProps): ReactNode {
  return (
    <section className="panel lesson-list" aria-labelledby="lessons-heading">
      <h2 id="lessons-heading" ref={heading} tabIndex={-1}>
        Lessons
      </h2>
      <p className="muted">
        In each step you make a prediction, then test it with one slider. Your own problem and
        settings come back when you leave.
      </p>
      {isMissing && (
        <p className="fault" role="alert">
          The link names a lesson that this version does not have.
        </p>
      )}
      <ol>
        {LESSONS.map((lesson, at) => (
          <li key={lesson.id}>
            <button type="button" onClick={() => openStep(lesson, 0)}>
              <span className="lesson-number">{at + 1}</span> <strong>{lesson.title}</strong>{' '}
              <span>{lesson.about}</span> <span className="muted">{lesson.steps.length} steps</span>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
