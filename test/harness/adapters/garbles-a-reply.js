import { isVictim, reply, serve, write } from './fake.js';

serve((request) => (isVictim(request) ? write(`{"id":${request.id},${process.argv[2]}}\n`) : reply(request)));
