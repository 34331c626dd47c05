import { build } from 'esbuild';

/** One script that declares `bundle`, with `textOf` in place of each source file that `filter` matches. */
export const bundleModel = async (
  entry: string,
  filter: RegExp,
  textOf: (path: string) => string | undefined,
): Promise<string> => {
  const { outputFiles } = await build({
    // esbuild would keep to the folder that the process started in.
    absWorkingDir: process.cwd(),
    entryPoints: [entry],
    bundle: true,
    write: false,
    platform: 'node',
    format: 'iife',
    globalName: 'bundle',
    plugins: [
      {
        name: 'instrumented-sources',
        setup: (bundler) => bundler.onLoad({ filter }, ({ path }) => ({ contents: textOf(path), loader: 'ts' })),
      },
    ],
  });
  return outputFiles[0]?.text ?? '';
};
