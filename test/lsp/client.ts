import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { pathToFileURL } from "node:url";
import {
  createProtocolConnection,
  DidChangeTextDocumentNotification,
  DidOpenTextDocumentNotification,
  ExitNotification,
  InitializedNotification,
  InitializeRequest,
  PublishDiagnosticsNotification,
  ShowMessageNotification,
  ShutdownRequest,
  type ClientCapabilities,
  type Diagnostic,
  type ProtocolConnection,
  type TextDocumentContentChangeEvent,
} from "vscode-languageserver-protocol/node";

export interface Client {
  readonly connection: ProtocolConnection;
  readonly pid: number | undefined;
  /** What the server has shown to the user. */
  readonly messages: readonly string[];
  /** Both give the diagnostics of that version of the document. */
  open(uri: string, text: string): Promise<Diagnostic[]>;
  change(uri: string, change: TextDocumentContentChangeEvent): Promise<Diagnostic[]>;
  /** The latest ones. */
  diagnostics(uri: string): Diagnostic[] | undefined;
  /** Gives the server's exit code. */
  stop(): Promise<number | null>;
}

/** An editor that watches no files, on a real `javelint lsp`. */
export async function startClient(cli: string, root: string, capabilities: ClientCapabilities = {}): Promise<Client> {
  const server = spawn(process.execPath, [cli, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "ignore"] });
  const exited = once(server, "exit");
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const published = new Map<string, Diagnostic[]>();
  const arrivals = new EventEmitter();
  const messages: string[] = [];
  connection.onNotification(ShowMessageNotification.type, ({ message }) => void messages.push(message));
  connection.onNotification(PublishDiagnosticsNotification.type, ({ uri, version, diagnostics }) => {
    published.set(uri, diagnostics);
    arrivals.emit(uri, version, diagnostics);
  });
  connection.listen();
  const rootUri = pathToFileURL(root).href;
  await connection.sendRequest(InitializeRequest.type, { processId: process.pid, rootUri, capabilities });
  await connection.sendNotification(InitializedNotification.type, {});

  let version = 0;
  const answerTo = async (uri: string, sent: Promise<void>): Promise<Diagnostic[]> => {
    const wanted = version;
    const answer = new Promise<Diagnostic[]>((resolve) => {
      // The server also checks by itself, so those of an older text may be on their way. A failure has no version.
      arrivals.on(uri, function take(checked: number | undefined, diagnostics: Diagnostic[]) {
        if (checked !== undefined && checked < wanted) return;
        arrivals.off(uri, take);
        resolve(diagnostics);
      });
    });
    await sent;
    return answer;
  };
  return {
    connection,
    pid: server.pid,
    messages,
    open(uri, text) {
      const textDocument = { uri, text, languageId: "java", version: ++version };
      return answerTo(uri, connection.sendNotification(DidOpenTextDocumentNotification.type, { textDocument }));
    },
    change(uri, change) {
      const params = { textDocument: { uri, version: ++version }, contentChanges: [change] };
      return answerTo(uri, connection.sendNotification(DidChangeTextDocumentNotification.type, params));
    },
    diagnostics: (uri) => published.get(uri),
    async stop() {
      await connection.sendRequest(ShutdownRequest.type);
      await connection.sendNotification(ExitNotification.type);
      await exited;
      connection.dispose();
      return server.exitCode;
    },
  };
}
