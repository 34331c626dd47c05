import { readFileSync } from 'node:fs';
import { fileError } from '../errors.js';

export const readTextFile = (path: string): string => {
  try {
    return new TextDecoder().decode(readFileSync(path));
  } catch (error) {
    throw fileError('read', path, error);
  }
};
