import { serve } from './fake.js';

serve(() => process.exit(0));
