import { crash, isTrigger, reply, serve } from './fake.js';

const stack = [];
serve((request) => {
  stack.push(request);
  setImmediate(() => {
    const newest = stack.pop();
    if (isTrigger(newest)) crash('assertion failed: row < rows');
    reply(newest);
  });
});
