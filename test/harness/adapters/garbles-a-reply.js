import { isTrigger, reply, serve, write } from './fake.js';

serve((request) => (isTrigger(request) ? write(`{"id":${request.id},${process.argv[2]}}\n`) : reply(request)));
