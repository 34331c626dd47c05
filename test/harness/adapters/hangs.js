import { hang, isVictim, reply, serve } from './fake.js';

serve((request) => (isVictim(request) ? hang() : reply(request)));
