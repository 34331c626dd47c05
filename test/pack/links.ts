import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const anchorsOf = (path: string): string[] =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)$/gm)].map(([, title = '']) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** The links in an unpacked pack's pages that lead to no file or heading of it. */
export const deadLinks = (pack: string): string[] =>
  readdirSync(pack, { recursive: true, encoding: 'utf8' })
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(join(pack, page), 'utf8').matchAll(/(?<!\\)\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(
        ([link, file, anchor]) => {
          const target = file ? join(pack, dirname(page), file) : join(pack, page);
          const isThere = existsSync(target) && !relative(pack, target).startsWith('..');
          return isThere && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
        },
      ),
    );
