import { existsSync, writeFileSync } from 'node:fs';
import { crash, isVictim, reply, serve } from './fake.js';

const lock = process.argv[2];
if (existsSync(lock)) crash('stale lock');
writeFileSync(lock, '');
serve((request) => (isVictim(request) ? crash('assertion failed') : reply(request)));
