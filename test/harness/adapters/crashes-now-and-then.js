// Ends after every 40th reply: with a segmentation fault, or with the exit code given.
import { crash, reply, serve } from './fake.js';

let replies = 0;
serve((request) => {
  reply(request);
  if (++replies < 40) return;
  if (process.argv[2]) process.exit(Number(process.argv[2]));
  crash('heap corrupted');
});
