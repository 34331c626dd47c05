console.error('libphy.so: cannot open shared object file');
process.exit(127);
