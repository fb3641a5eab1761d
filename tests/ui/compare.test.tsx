import { screen, waitFor, within } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { labelled, openApp, settings } from './openApp.tsx';

const methods = () =>
  within(labelled('Pinned runs'))
    .getAllByRole<HTMLSelectElement>('combobox')
    .map(({ value }) => value);

async function openCompare() {
  const user = await openApp();
  await user.click(screen.getByText('Compare'));
  await screen.findByLabelText('Pinned runs');
  return user;
}

describe('Compare', () => {
  it('opens on smoothed, unsmoothed and quadratic, and pins up to four', async () => {
    const user = await openCompare();
    expect(methods()).toEqual(['smoothed', 'power', 'quadratic']);
    await user.selectOptions(labelled('Method'), 'huber');
    await user.click(screen.getByText('Pin the current run'));
    await waitFor(() => expect(methods()).toEqual(['smoothed', 'power', 'quadratic', 'huber']));
    expect(screen.getByText('Pin the current run')).toBeDisabled();
    await user.click(labelled('Remove run B'));
    await waitFor(() => expect(methods()).toEqual(['smoothed', 'quadratic', 'huber']));
  });

  it('gives the reason in place of numbers for a run that cannot begin', async () => {
    const user = await openCompare();
    await user.selectOptions(labelled('Method of run A'), 'barrier');
    await waitFor(() => expect(labelled('Pinned runs')).toHaveTextContent('strictly feasible'));
  });

  it('opens a run in Explore', async () => {
    const user = await openCompare();
    await user.click(labelled('Open run C in Explore'));
    expect(settings().method).toBe('quadratic');
    expect(labelled('Stepper')).toBeInTheDocument();
  });
});
