import { hello, rightReply, serve, write } from './fake.js';

serve((request) => write(`${JSON.stringify(rightReply(request))}\r\n`), `\uFEFF${JSON.stringify(hello)}\r\n`);
