import { isTrigger, reply, serve } from './fake.js';

serve((request) => isTrigger(request) || reply(request));
