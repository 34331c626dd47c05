import { hang, isTrigger, reply, serve } from './fake.js';

serve((request) => (isTrigger(request) ? hang() : reply(request)));
