import { Marked } from 'marked';
import type { Language } from '../../src/engine/basics/text';

// Excel shows the page in a narrow pane.
const STYLE = `
:root { color-scheme: light dark; }
body { max-width: 60rem; margin: auto; padding: 0 1rem 3rem; font: 15px/1.5 'Segoe UI', system-ui, sans-serif; }
h2 { margin-top: 2.5rem; }
h3 { margin-top: 2rem; padding-top: 0.75rem; border-top: 2px solid #107c41; }
.download { display: inline-block; padding: 0.6rem 1.2rem; border-radius: 4px; color: #fff; background: #107c41; font-weight: 600; text-decoration: none; }
code { overflow-wrap: anywhere; }
pre { padding: 0.5rem 0.75rem; white-space: pre-wrap; overflow-wrap: anywhere; background: #8882; }
table { display: block; margin: 1rem 0; overflow-x: auto; border-collapse: collapse; }
th, td { padding: 0.25rem 0.75rem 0.25rem 0; text-align: left; vertical-align: top; border-bottom: 1px solid #8884; }
`;

const markdown = new Marked({
  renderer: {
    heading: ({ depth, text }) => (depth === 3 ? `<h3 id="${text.replaceAll(' ', '-')}">${text}</h3>\n` : false),
  },
});

/** A page of the site from Markdown that starts with its title. */
export function textPage(source: string, language: Language): string {
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.*)/.exec(source)?.[1] ?? 'Taryfa'}</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
</head>
<body><main>
${markdown.parse(source, { async: false })}</main></body>
</html>
`;
}
