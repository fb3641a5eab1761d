import { render, screen } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { scenarioOf } from '../../src/content/entry.ts';
import { OPENING } from '../../src/content/teachingProblems.ts';
import { escapeLabel } from '../../src/figures/labels.ts';
import { writeFragment } from '../../src/scenario/link.ts';
import { PlotPanel } from '../../src/ui/plot/PlotPanel.tsx';
import { RichText } from '../../src/ui/text/RichText.tsx';
import { labelled, openApp } from './openApp.tsx';

describe('the page', () => {
  it('hides the controls that an embed names', async () => {
    await openApp(writeFragment(scenarioOf(OPENING), ['header', 'k', 'details']));
    expect(screen.queryByText('Share')).toBeNull();
    expect(screen.queryByLabelText('k')).toBeNull();
    expect(screen.queryByLabelText('Details')).toBeNull();
    expect(labelled('ρ₀')).toBeInTheDocument();
  });

  it('explains a cut-off link, and still works', async () => {
    await openApp(writeFragment(scenarioOf(OPENING)).slice(0, 30));
    expect(screen.getByText(/could not be opened\. It is cut off/)).toBeInTheDocument();
  });

  it('keeps other panels when one fails', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const broken = () => {
      throw new Error('no data');
    };
    render(
      <>
        <PlotPanel id="a" title="A" build={broken} />
        <PlotPanel id="b" title="B" build={() => ({ data: [], layout: {}, summary: 'Fine.' })} />
      </>,
    );
    expect(screen.getByRole('alert')).toHaveTextContent('This plot could not be shown: no data');
    expect(screen.getByRole('img', { name: 'Fine.' })).toBeInTheDocument();
  });

  it('typesets a label, while a user’s text in it stays text', () => {
    const typed = '<i>a</i><img src=x>&amp;';
    const { container } = render(
      <RichText label={`<i>p</i><sup><i>k</i></sup>${escapeLabel(typed)}`} />,
    );
    expect([...container.querySelectorAll('*')].map(({ localName }) => localName)).toEqual([
      'i',
      'sup',
      'i',
    ]);
    expect(container.textContent).toBe(`pk${typed}`);
  });
});
