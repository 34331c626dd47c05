import { crash, reply, rightReply, serve } from './fake.js';

serve((request) => (rightReply(request).rejected ? crash('out of bounds') : reply(request)));
