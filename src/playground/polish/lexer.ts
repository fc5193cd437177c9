import { LexerTreeBuilder } from '@univerjs/preset-sheets-core';
import { withEnglishSeparators } from './formula';

type Nodes = ReturnType<LexerTreeBuilder['sequenceNodesBuilder']>;

/** Lets the editor colour references, suggest functions and follow arguments in a formula with semicolons. */
export class PolishLexer extends LexerTreeBuilder {
  override sequenceNodesBuilder(typed: string): Nodes {
    const english = withEnglishSeparators(typed);
    const nodes = super.sequenceNodesBuilder(english);
    if (english === typed) return nodes;
    // The editor joins the nodes to make its text again, so they must hold what was typed.
    const restored = (nodes ?? []).map((node) => {
      if (typeof node === 'string') return node === ',' ? ';' : node;
      return /^\s*[\d.]+(e[+-]?\d*)?\s*$/i.test(node.token) ? { ...node, token: node.token.replace('.', ',') } : node;
    });
    // A click puts a reference after the last node, and the grid makes none of a closing space.
    const last = restored.at(-1);
    return last === ';' && typed.endsWith(' ') ? [...restored, ' '] : restored;
  }

  override getFunctionAndParameter(typed: string, at: number): ReturnType<LexerTreeBuilder['getFunctionAndParameter']> {
    return super.getFunctionAndParameter(withEnglishSeparators(typed), at);
  }
}
