import { hello, line, serve, write } from './fake.js';

serve(() => undefined, '').on('close', () => write(line(hello)));
