import { isVictim, reply, serve } from './fake.js';

serve((request) => isVictim(request) || reply(request));
