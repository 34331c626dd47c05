import { distance } from 'fastest-levenshtein';
import { nameKey } from './csv-layout.js';

/** A shorter name is one typing error away from too many other words. */
const shortestKey = 4;

/** The choice that `name` differs from by a letter or two. */
export const misspeltName = (name: string, choices: readonly string[]): string | undefined => {
  const key = nameKey(name);
  const letters = (text: string): string => [...text].sort().join('');
  const isTypo = (choice: string): boolean => {
    const edits = choice.length >= shortestKey && key.length < 2 * choice.length ? distance(key, choice) : Infinity;
    return edits <= 1 || (edits === 2 && (choice.length >= 8 || letters(key) === letters(choice)));
  };
  return choices.find((choice) => isTypo(nameKey(choice)));
};

/** The choice that `name` is likely meant for: misspelt, spelt out (`dmrsTypeEnhanced`) or cut short (`twoTci`). */
export const nearestName = (name: string, choices: readonly string[]): string | undefined => {
  const key = nameKey(name);
  const overlaps = (choice: string): boolean =>
    Math.min(key.length, choice.length) > shortestKey && (key.includes(choice) || choice.includes(key));
  const lengthDifference = (choice: string): number => Math.abs(choice.length - key.length);
  return (
    misspeltName(name, choices) ??
    choices
      .filter((choice) => overlaps(nameKey(choice)))
      .sort((left, right) => lengthDifference(left) - lengthDifference(right))[0]
  );
};
