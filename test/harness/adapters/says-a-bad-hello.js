import { hello, line, reply, serve } from './fake.js';

serve(reply, line({ hello: { ...hello.hello, protocol: 2 } }));
