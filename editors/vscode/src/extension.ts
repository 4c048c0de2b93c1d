import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { homedir } from "node:os";
import { type ExtensionContext, type OutputChannel, commands, window, workspace } from "vscode";
import {
  CloseAction,
  DidChangeConfigurationNotification,
  type ErrorHandler,
  LanguageClient,
  State,
} from "vscode-languageclient/node";

const DOCUMENTS = [
  ...["kconfig", "kconfig-values", "java", "c", "cpp"].map((language) => ({ scheme: "file", language })),
  ...["**/pom.xml", "**/*.{conf,config,cfg}"].map((pattern) => ({ scheme: "file", pattern })),
];

const EXIT_GRACE_MILLIS = 2000;

let currentClient: KconfigClient | undefined;

export function activate(extension: ExtensionContext): void {
  const output = window.createOutputChannel("Kconfig");
  extension.subscriptions.push(
    output,
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("kconfig.path")) {
        void restartServer(output);
      } else if (change.affectsConfiguration("kconfig.context")) {
        currentClient?.sendChangedContext();
      }
    }),
  );
  void restartServer(output);
}

export async function deactivate(): Promise<void> {
  const client = currentClient;
  currentClient = undefined;
  await client?.dispose();
}

async function restartServer(output: OutputChannel): Promise<void> {
  const program = setting("path") || "kconfig";
  const previous = currentClient;
  const client = new KconfigClient(program, output);
  currentClient = client;
  await previous?.dispose();
  // The setting may change again during each wait.
  const isCurrent = () => currentClient === client;
  if (!isCurrent()) {
    return;
  }
  const started = await client.tryStart();
  if (!isCurrent()) {
    await client.dispose();
  } else if (!started) {
    await showStartError(program, output);
  }
}

async function showStartError(program: string, output: OutputChannel): Promise<void> {
  const openSetting = "Open Setting";
  const showOutput = "Show Output";
  const answer = await window.showErrorMessage(
    `Cannot start "${program} --lsp". Set "kconfig.path" in your user settings to the kconfig program of kconfig4j.`,
    openSetting,
    showOutput,
  );
  if (answer === openSetting) {
    await commands.executeCommand("workbench.action.openSettings", "kconfig.path");
  } else if (answer === showOutput) {
    output.show();
  }
}

function setting(name: "path" | "context"): string {
  const value = workspace.getConfiguration("kconfig").get(name);
  return typeof value === "string" ? value : "";
}

/** Until the server has answered, the library's retries and its several pop-ups give way to one error of our own. */
class KconfigClient extends LanguageClient {
  private server: ChildProcess | undefined;
  private hasRun = false;
  private sentContext = "";

  constructor(program: string, outputChannel: OutputChannel) {
    super(
      "kconfig",
      "Kconfig",
      () => this.spawnServer(program),
      {
        documentSelector: DOCUMENTS,
        outputChannel,
        initializationOptions: () => {
          this.sentContext = setting("context");
          return { context: this.sentContext };
        },
        initializationFailedHandler: () => false,
      },
    );
    this.onDidChangeState(({ newState }) => {
      this.hasRun ||= newState === State.Running;
    });
  }

  private async spawnServer(program: string): Promise<ChildProcess> {
    // Started in the workspace's folder, a relative name could find a program of the workspace.
    const server = spawn(program, ["--lsp"], { cwd: homedir(), windowsHide: true });
    this.server = server;
    await once(server, "spawn");
    return server;
  }

  async tryStart(): Promise<boolean> {
    // The library logs the cause, and does not always reject when the program exits early.
    await this.start().catch(() => undefined);
    return this.hasRun;
  }

  override async start(): Promise<void> {
    await super.start();
    this.sendChangedContext();
  }

  sendChangedContext(): void {
    const context = setting("context");
    if (this.isRunning() && context !== this.sentContext) {
      this.sentContext = context;
      this.sendNotification(DidChangeConfigurationNotification.type, { settings: { kconfig: { context } } }).catch(
        (cause: unknown) => {
          this.error('Cannot send "kconfig.context" to the server.', cause);
        },
      );
    }
  }

  override async stop(timeout?: number): Promise<void> {
    const server = this.server;
    // It rejects if the server never ran or does not answer.
    await super.stop(timeout).catch(() => undefined);
    // The library ends a stuck process with a script of its own, which a bundle lacks.
    setTimeout(() => server?.kill(), EXIT_GRACE_MILLIS).unref();
  }

  override error(message: string, data?: unknown, showNotification: boolean | "force" = true): void {
    super.error(message, data, this.hasRun && showNotification);
  }

  override createDefaultErrorHandler(maxRestartCount?: number): ErrorHandler {
    const standard = super.createDefaultErrorHandler(maxRestartCount);
    return {
      error: (error, message, count) => standard.error(error, message, count),
      closed: () => (this.hasRun ? standard.closed() : { action: CloseAction.DoNotRestart }),
    };
  }
}
