import { isVictim, line, reply, serve, write } from './fake.js';

serve((request) => {
  reply(request);
  if (isVictim(request)) write(line({ id: request.id, rejected: true }));
  else reply(request);
});
