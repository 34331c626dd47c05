import { isTrigger, line, reply, serve, write } from './fake.js';

serve((request) => {
  reply(request);
  if (isTrigger(request)) write(line({ id: request.id, rejected: true }));
  else reply(request);
});
