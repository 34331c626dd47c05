import { serve } from './fake.js';

serve();
