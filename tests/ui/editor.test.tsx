import { fireEvent, screen, waitFor } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/engine/solver/settings.ts';
import { labelled, openApp, settings } from './openApp.tsx';

async function edit(text: string) {
  const user = await openApp();
  await user.click(screen.getByText('Edit'));
  fireEvent.change(await screen.findByLabelText('Problem text'), { target: { value: text } });
  return user;
}

describe('the editor', () => {
  it('solves what is typed, and says how it was read', async () => {
    await edit('max 4 - (w - 3)^2\ns.t. w <= 2');
    await waitFor(() => expect(labelled('Result')).toHaveTextContent(/f = 3(\.00000\d)? at w = 2/));
    expect(labelled('Problem editor')).toHaveTextContent(/Variable w\. Start .*chosen for you/);
  });

  it('gives a new problem the defaults, not the values of the one before', async () => {
    const user = await openApp();
    await user.click(screen.getByText('Problem:'));
    await user.click(await screen.findByText('New problem'));
    fireEvent.change(await screen.findByLabelText('Problem text'), {
      target: { value: 'min 2*pi*r^2 + 2*pi*r*h\npi*r^2*h = 16*pi\nr, h >= 1' },
    });
    await waitFor(() => expect(labelled('Result')).toHaveTextContent('at (h, r) = (4, 2)'));
    expect(settings()).toEqual(DEFAULT_SETTINGS);
    expect(screen.getByText(/Your problem/)).toBeInTheDocument();
  });

  it('marks an error at its place, and leaves the last good run', async () => {
    await edit('minimize x^2\nsubject to\n  sinn(x) <= 1');
    await screen.findByText('Line 3, column 3:');
    expect(document.querySelector('mark')).toHaveTextContent('sinn');
    expect(labelled('Result')).toHaveTextContent('Converged in 5 iterations');
  });

  it('makes a suggested change in one click', async () => {
    const user = await edit('# 𝑥 is an angle\nminimize 𝑥² + coss(𝑥)\nstart 𝑥 = 1');
    await user.click(await screen.findByText('Change it to'));
    expect(labelled('Problem text')).toHaveValue(
      '# 𝑥 is an angle\nminimize 𝑥² + cos(𝑥)\nstart 𝑥 = 1',
    );
  });

  it('keeps an unfinished draft through a visit to the gallery', async () => {
    const user = await edit('minimize <b>unfinished');
    await user.click(screen.getByText('Problem:'));
    await user.click(await screen.findByText('A corner'));
    expect(screen.queryByLabelText('Problem text')).toBeNull();
    await user.click(screen.getByText('Problem:'));
    await user.click(await screen.findByText('minimize <b>unfinished'));
    expect(await screen.findByLabelText('Problem text')).toHaveValue('minimize <b>unfinished');
  });
});

describe('the gallery', () => {
  it.each(['hs 71', 'HS071', 'hs71'])('finds a published problem by “%s”', async (query) => {
    const user = await openApp();
    await user.click(screen.getByText('Problem:'));
    await user.type(await screen.findByLabelText('Search the published problems'), query);
    await user.click(await screen.findByText('HS071'));
    await waitFor(() => expect(labelled('Result')).toHaveTextContent('f = 17.0140'));
  });
});
