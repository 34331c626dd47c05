import { crash, isTrigger, reply, serve } from './fake.js';

serve((request) => (isTrigger(request) ? crash('assertion failed: row < rows') : reply(request)));
