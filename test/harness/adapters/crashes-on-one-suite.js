import { crash, line, hello, reply, serve, suite } from './fake.js';

serve(
  (request) => (request.suite === suite ? crash('not written yet') : reply(request)),
  line({ hello: { ...hello.hello, suites: [suite, 'pusch-antenna-ports'] } }),
);
