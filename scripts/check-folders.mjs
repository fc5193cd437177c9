// Fails where sibling folders of src/ import each other, directly or round a longer circle. The folder rule of
// dependency-cruiser cannot say this: it also counts a folder and its own subfolder as a circle.
import { cruise } from 'dependency-cruiser';
import config from '../.dependency-cruiser.js';

/** The two folders, side by side, that hold these files; nothing if one of the files lies in their common folder. */
function siblings(from, to) {
  const [first, second] = [from, to].map((file) => file.split('/').slice(0, -1));
  const depth = first.findIndex((name, index) => name !== second[index]);
  if (depth < 0 || depth >= second.length) return undefined;
  return [first, second].map((folder) => folder.slice(0, depth + 1).join('/'));
}

const { output } = await cruise(['src'], config.options);
/** For each folder, the siblings that it imports, each with one import that shows it. */
const imports = new Map();
for (const { source, dependencies } of output.modules) {
  for (const { resolved } of dependencies) {
    const [from, to] = siblings(source, resolved) ?? [];
    if (from) imports.set(from, new Map(imports.get(from)).set(to, `${source} -> ${resolved}`));
  }
}

const cleared = new Set();
function visit(folder, path) {
  if (path.includes(folder)) {
    const circle = [...path.slice(path.indexOf(folder)), folder];
    const steps = circle.slice(1).map((next, index) => `  ${imports.get(circle[index]).get(next)}`);
    console.error([`Sibling folders import each other: ${circle.join(' -> ')}`, ...steps].join('\n'));
    process.exitCode = 1;
  } else if (!cleared.has(folder)) {
    for (const next of imports.get(folder)?.keys() ?? []) visit(next, [...path, folder]);
    cleared.add(folder);
  }
}
for (const folder of imports.keys()) visit(folder, []);
