import { crash, isTrigger, line, rightReply, serve, write } from './fake.js';

// Buffers as C's stdio does on a pipe: whole blocks, and the rest at exit.
let buffer = '';
serve((request) => {
  if (process.argv[2] === 'crash' && isTrigger(request)) crash('assertion failed: row < rows');
  buffer += line(rightReply(request));
  if (buffer.length < 4096) return;
  write(buffer.slice(0, 4096));
  buffer = buffer.slice(4096);
}).on('close', () => write(buffer));
