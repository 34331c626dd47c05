import { crash, isTrigger, reply, serve } from './fake.js';

serve((request) => {
  reply(request);
  if (isTrigger(request)) crash('double free');
});
