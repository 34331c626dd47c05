import { crash, isVictim, reply, serve } from './fake.js';

serve((request) => (isVictim(request) ? crash('assertion failed: row < rows') : reply(request)));
