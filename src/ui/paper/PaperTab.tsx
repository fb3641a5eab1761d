import type { ReactNode } from 'react';

export default function PaperTab(): ReactNode {
  return <h3>The paper</h3>;
}
