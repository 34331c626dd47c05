import { existsSync, writeFileSync } from 'node:fs';
import { crash, isTrigger, reply, serve } from './fake.js';

const lock = process.argv[2];
if (existsSync(lock)) crash('stale lock');
writeFileSync(lock, '');
serve((request) => (isTrigger(request) ? crash('assertion failed') : reply(request)));
