import { join, relative } from 'node:path';
import { Compiler } from './compile.js';
import type { Component } from './discover.js';
import { extract, type Block } from './extract.js';
import { Mismatch } from './mismatch.js';
import { runCode } from './run-code.js';
import { runTranscript } from './run-transcript.js';

interface Example {
  /** The document's file and line. */
  readonly title: string;
  readonly text: string;
  /** `undefined` for a block that is marked `skip`. */
  readonly run: (() => Promise<void>) | undefined;
}

/** Every example of some components, as a test. `scratch` is an empty folder that the caller removes. */
export function plan(components: readonly Component[], root: string, scratch: string): Example[] {
  const examples = components.flatMap((component, index) => {
    const compiler = new Compiler(component, join(scratch, String(index)));
    return component.documents.flatMap((path) =>
      planDocument(relative(root, path), extract(path), component, compiler, scratch),
    );
  });
  if (!examples.some(({ run }) => run))
    throw new Error(`Found no examples in ${components.map(({ name }) => name).join(', ')}.`);
  return examples;
}

function planDocument(
  file: string,
  blocks: Block[],
  { commands }: Component,
  compiler: Compiler,
  scratch: string,
): Example[] {
  const setUp: Block[] = [];
  const files = new Map<string, string>();

  function toAction(block: Block): () => Promise<void> | void {
    const { language, line } = block;
    const marks = block.marks.join(' ');
    const alias = /^use=(\S+)$/.exec(marks)?.[1];
    if ((language === 'ts' || language === 'tsx') && (marks === '' || marks === 'setup' || alias)) {
      const compile = compiler.add([...setUp, block], alias);
      if (marks === 'setup') setUp.push(block);
      return () => runCode(compile(), line);
    }
    const filesSoFar = new Map(files);
    return () => {
      if (language === 'console' && marks === '') runTranscript(block, commands, filesSoFar, scratch);
      else
        throw new Mismatch(
          line,
          'a ts, tsx or console block, or one marked skip or file=NAME',
          `${language ?? 'no language'} ${marks}`,
        );
    };
  }

  return blocks.flatMap((block) => {
    const name = block.marks.find((mark) => mark.startsWith('file='))?.slice('file='.length);
    if (name) {
      files.set(name, block.text);
      return [];
    }
    const run = block.marks.includes('skip') ? undefined : located(file, toAction(block));
    return { title: `${file}:${block.line}`, text: block.text, run };
  });
}

function located(file: string, action: () => Promise<void> | void): () => Promise<void> {
  return async () => {
    try {
      await action();
    } catch (error) {
      // The place in the document is what helps; our own stack is not.
      if (error instanceof Mismatch) error.stack = error.message = `${file}:${error.line}\n${error.message}`;
      throw error;
    }
  };
}
