import { crash, serve } from './fake.js';

serve(() => crash('no licence'));
