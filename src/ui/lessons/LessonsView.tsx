import type { ReactNode } from 'react';

export default function LessonsView(): ReactNode {
  return <h2>Lessons</h2>;
}
