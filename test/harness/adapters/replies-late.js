import { isTrigger, reply, serve } from './fake.js';

serve((request) => (isTrigger(request) ? setTimeout(reply, Number(process.argv[2]), request) : reply(request)));
