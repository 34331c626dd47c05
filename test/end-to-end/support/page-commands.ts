// Finds the commands of a Markdown page, and the files that it tells its reader to save.

export type PageStep =
  | { readonly file: string; readonly content: string }
  | {
      readonly command: string;
      /** What a `console` block shows of its output; `…` stands for any lines. */
      readonly shown?: readonly string[];
    };

const fence = /^( *)```(\w+)\n([^]*?)^\1```/gm;

const linesOf = (text: string): string[] => text.replaceAll('\\\n', '').trimEnd().split('\n');

const consoleSteps = (text: string): PageStep[] =>
  text
    .split(/^\$ /m)
    .slice(1)
    .map((session) => {
      const [command = '', ...shown] = linesOf(session);
      return { command, shown };
    });

/** In a CI recipe a command may go on over lines that start with an option. */
const recipeSteps = (text: string): PageStep[] =>
  [...text.replace(/\n +--/g, ' --').matchAll(/npx dmrs-conformance [^'\n]*/g)].map(([command]) => ({ command }));

export const stepsOf = (page: string): PageStep[] =>
  [...page.matchAll(fence)].flatMap(({ 1: indent = '', 2: language, 3: block = '', index }): PageStep[] => {
    const text = block.replace(new RegExp(`^${indent}`, 'gm'), '');
    const file = /[Ss]ave (?:this|it) as\s`([^`]+)`[.:]\s*$/.exec(page.slice(0, index))?.[1];
    if (file) return [{ file, content: text }];
    if (language === 'console') return consoleSteps(text);
    if (language === 'yaml' || language === 'groovy') return recipeSteps(text);
    return language === 'sh' ? linesOf(text).flatMap((command) => (/^[^#]/.test(command) ? [{ command }] : [])) : [];
  });
