import { describe } from '@jest/globals';
import example from '../../adapters/javascript/module.js';
import { describeConformance } from '../../src/jest.js';

describe('adapters/javascript/module.js', () => describeConformance(example, { release: 'rel18' }));
