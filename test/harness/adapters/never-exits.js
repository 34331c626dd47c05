import { serve } from './fake.js';

serve();
setInterval(() => undefined, 1000);
