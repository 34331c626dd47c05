import { hang, serve } from './fake.js';

serve(hang);
