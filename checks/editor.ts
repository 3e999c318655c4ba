import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** What an editor asks about one file. Places are offsets into it, and those in other files are left out. */
export interface Editor {
  definitions(at: number): Promise<number[]>;
  documentation(at: number): Promise<string>;
  renamed(at: number): Promise<number[]>;
  /** The lines, counted from 0, on which something is struck out. */
  deprecatedLines(): Promise<number[]>;
  close(): void;
}

/** TypeScript 5 and 6 have a language service in JavaScript. */
export function serviceEditor(tsc: string, file: string): Editor {
  const ts = createRequire(tsc)('..');
  const folder = dirname(file);
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name: string) => ts.ScriptSnapshot.fromString(readFileSync(name, 'utf8')),
  });
  const places = (spans = []) => spans.filter((span) => span.fileName === file).map((span) => span.textSpan.start);
  return {
    definitions: async (at) => places(service.getDefinitionAtPosition(file, at)),
    documentation: async (at) => ts.displayPartsToString(service.getQuickInfoAtPosition(file, at)?.documentation),
    renamed: async (at) =>
      service.getRenameInfo(file, at, {}).canRename ? places(service.findRenameLocations(file, at, false, false)) : [],
    deprecatedLines: async () =>
      service
        .getSuggestionDiagnostics(file)
        .filter((hint) => hint.reportsDeprecated)
        .map((hint) => hint.file.getLineAndCharacterOfPosition(hint.start).line),
    close: () => service.dispose(),
  };
}

const DEPRECATION_CODES = [6385, 6387];

/** TypeScript 7 speaks the Language Server Protocol, here over its standard streams. */
export async function protocolEditor(tsc: string, file: string): Promise<Editor> {
  const server = spawn(process.execPath, [tsc, '--lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'ignore'] });
  const waiting = new Map<number, (result: unknown) => void>();
  const post = (message: object) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const ask = (method: string, params: object) =>
    new Promise<any>((resolve) => {
      const id = waiting.size;
      waiting.set(id, resolve);
      post({ id, method, params });
    });

  // Read as Latin-1, a length in bytes is one in characters.
  let unread = '';
  server.stdout.setEncoding('latin1').on('data', (chunk: string) => {
    unread += chunk;
    for (let header; (header = /^Content-Length: (\d+)[^]*?\r\n\r\n/.exec(unread));) {
      const end = header[0].length + Number(header[1]);
      if (unread.length < end) return;
      const { id, method, result } = JSON.parse(unread.slice(header[0].length, end));
      unread = unread.slice(end);
      if (!method) waiting.get(id)?.(result);
      else if (id !== undefined) post({ id, result: null });
    }
  });
  server.on('exit', () => waiting.forEach((resolve) => resolve(undefined)));

  const text = readFileSync(file, 'utf8');
  const uri = pathToFileURL(file).href;
  await ask('initialize', { processId: process.pid, rootUri: pathToFileURL(dirname(file)).href, capabilities: {} });
  post({ method: 'initialized', params: {} });
  post({
    method: 'textDocument/didOpen',
    params: { textDocument: { uri, languageId: 'typescript', version: 1, text } },
  });

  const askAt = (question: string, at: number, more = {}) => {
    const before = text.slice(0, at).split('\n');
    const position = { line: before.length - 1, character: before.at(-1).length };
    return ask(`textDocument/${question}`, { textDocument: { uri }, position, ...more });
  };
  const offsetOf = ({ range: { start } }) =>
    text.split('\n', start.line).reduce((offset, line) => offset + line.length + 1, start.character);
  return {
    definitions: async (at) => ((await askAt('definition', at)) ?? []).filter((to) => to.uri === uri).map(offsetOf),
    documentation: async (at) => (await askAt('hover', at))?.contents.value ?? '',
    renamed: async (at) => ((await askAt('rename', at, { newName: 'other' }))?.changes?.[uri] ?? []).map(offsetOf),
    deprecatedLines: async () =>
      (await ask('textDocument/diagnostic', { textDocument: { uri } })).items
        .filter(({ code }) => DEPRECATION_CODES.includes(code))
        .map(({ range }) => range.start.line),
    close: () => void server.stdin.end(),
  };
}
