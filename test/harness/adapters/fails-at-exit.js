import { serve } from './fake.js';

serve().on('close', () => {
  console.error('LeakSanitizer: detected memory leaks');
  process.exitCode = 23;
});
