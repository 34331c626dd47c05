import { crash, isTrigger, line, rightReply, serve, write } from './fake.js';

// Flushes only when it has nothing more to read, and a crash cuts the buffer in the middle of a line.
let buffer = '';
serve((request) => {
  if (isTrigger(request)) {
    write(buffer.slice(0, 30));
    crash('assertion failed: row < rows');
  }
  if (!buffer)
    setImmediate(() => {
      write(buffer);
      buffer = '';
    });
  buffer += line(rightReply(request));
});
