import { rightReply, serve, write } from './fake.js';

serve((request) => write(`\n${JSON.stringify(rightReply(request))}`));
