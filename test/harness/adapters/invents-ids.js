import { line, reply, serve, write } from './fake.js';

serve((request) => {
  write(line({ id: -request.id, rejected: true }));
  reply(request);
});
