import { createElement, memo, type ReactNode } from 'react';
import { plainLabel } from '../../figures/labels.ts';

const TAGGED = /<(i|sub|sup)>(.*?)<\/\1>/s;

function nodesOf(label: string): ReactNode {
  const match = TAGGED.exec(label);
  if (!match) return plainLabel(label);
  const [whole, tag, inner] = match;
  return (
    <>
      {plainLabel(label.slice(0, match.index))}
      {createElement(tag, null, nodesOf(inner))}
      {nodesOf(label.slice(match.index + whole.length))}
    </>
  );
}

/** A plot label on the page. Only <i>, <sub> and <sup> are read; all else stays text. */
export const RichText = memo(({ label }: { label: string }) => nodesOf(label));
