import { fileURLToPath } from 'node:url';

const packaged = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const packageRoot: string = packaged('');
export const tablesRoot: string = packaged('tables');
export const vectorsRoot: string = packaged('vectors');
export const schemasRoot: string = packaged('schemas');
