import ts from 'typescript';
import { declarations } from '../src/functions/catalogue';

/** The error for a missing field quotes its help, and one function may require a field that is declared optional. */
export const REQUIRED_NAMES = declarations
  .flatMap(({ parameters, options }) => [...parameters, ...options])
  .flatMap(({ name, required }) => (required ? name : []));

const OPTIONAL_FIELDS = ['optional', 'family'];
const DOCUMENTATION = ['help', 'example'];

const nameOf = (node: ts.Node | undefined): string => (node && ts.isIdentifier(node) ? node.text : '');

function isAlwaysOptional({ expression, arguments: [name] }: ts.CallExpression): boolean {
  const isField = OPTIONAL_FIELDS.includes(nameOf(expression));
  return isField && name !== undefined && ts.isStringLiteral(name) && !REQUIRED_NAMES.includes(name.text);
}

function isSignature(node: ts.Node): node is ts.ObjectLiteralExpression {
  return ts.isObjectLiteralExpression(node) && node.properties.some(({ name }) => nameOf(name) === 'example');
}

/** Keeps functions.js small: drops what only Excel's metadata, the pane and the reference read from a declaration. */
export const withoutHelp: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  function visit(original: ts.Node): ts.Node {
    const node = ts.visitEachChild(original, visit, context);
    if (ts.isCallExpression(node) && isAlwaysOptional(node)) {
      return factory.updateCallExpression(node, node.expression, undefined, node.arguments.slice(0, -1));
    }
    if (!isSignature(node)) return node;
    const kept = node.properties.filter(({ name }) => !DOCUMENTATION.includes(nameOf(name)));
    return factory.updateObjectLiteralExpression(node, kept);
  }
  return file.fileName.includes('src/functions/') ? (visit(file) as ts.SourceFile) : file;
};
