import { distance } from 'fastest-levenshtein';
import { nameKey } from './csv-layout.js';

/** Shorter names are a slip of the finger away from many a word. */
const shortestKey = 4;

/** The choice that `name` differs from by a letter or two. */
export const misspeltName = (name: string, choices: readonly string[]): string | undefined => {
  const key = nameKey(name);
  const letters = (text: string): string => [...text].sort().join('');
  const isSlip = (choice: string): boolean => {
    const edits = choice.length >= shortestKey && key.length < 2 * choice.length ? distance(key, choice) : Infinity;
    return edits <= 1 || (edits === 2 && (choice.length >= 8 || letters(key) === letters(choice)));
  };
  return choices.find((choice) => isSlip(nameKey(choice)));
};

/** The choice that `name` is likely meant for: misspelt, spelt out (`dmrsTypeEnhanced`) or cut short (`twoTci`). */
export const nearestName = (name: string, choices: readonly string[]): string | undefined => {
  const key = nameKey(name);
  const overlaps = (choice: string): boolean =>
    Math.min(key.length, choice.length) > shortestKey && (key.includes(choice) || choice.includes(key));
  const gap = (choice: string): number => Math.abs(choice.length - key.length);
  return (
    misspeltName(name, choices) ??
    choices.filter((choice) => overlaps(nameKey(choice))).sort((left, right) => gap(left) - gap(right))[0]
  );
};
