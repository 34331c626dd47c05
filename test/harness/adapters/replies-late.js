import { isVictim, reply, serve } from './fake.js';

serve((request) => (isVictim(request) ? setTimeout(reply, Number(process.argv[2]), request) : reply(request)));
