import { hello, line, reply, serve, write } from './fake.js';

serve(
  (request) => {
    write(`[PHY] decoding\n${line({ level: 'debug' })}${line(request)}42\n\n`);
    reply(request);
  },
  `Starting up\n${line(hello)}`,
);
