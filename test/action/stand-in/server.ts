import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { describeRequest } from "./description.js";
import { Operations, Refusal } from "./operations.js";
import { gitEnvironment, type Origin } from "./origin.js";

export const token = "stand-in-token-4f9c2d71";
export const basicCredentials = Buffer.from(`x-access-token:${token}`).toString("base64");

export interface Fault {
  /** An operation id of GitHub's description, or `git`. */
  operation: RegExp;
  /** 0 drops the connection. */
  status: number;
  message?: string;
  headers?: Record<string, string>;
  /** How many of its requests succeed first, and how many then fail. */
  skip?: number;
  times?: number;
  /** The write is made, and the reply says that it failed. */
  applied?: boolean;
}

/**
 * A GitHub Enterprise Server on a loopback port, with the private repository `acme/shop`: git over HTTP,
 * and the REST API under `/api/v3`.
 */
export class StandIn {
  readonly state: Operations;
  /** The operation of each API request. */
  readonly requests: string[] = [];
  /** The requests that break GitHub's description or rules. */
  readonly violations: string[] = [];
  readonly faults: Fault[] = [];
  readOnly = false;
  url = "";
  private readonly server = createServer((request, response) => void this.serve(request, response));
  private writesThisMinute = 0;
  private limitedUntil = 0;

  constructor(private readonly origin: Origin) {
    this.state = new Operations(origin);
  }

  async start() {
    // Other tests block this process, and an idle timer that then fires first would drop a waiting request.
    this.server.keepAliveTimeout = 0;
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.url = `http://127.0.0.1:${this.server.address().port}`;
  }

  stop() {
    this.server.closeAllConnections();
    this.server.close();
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url, this.url);
    const body = await buffer(request);
    const json = { "content-type": "application/json" };
    try {
      if (url.pathname.startsWith("/api/v3/")) {
        const { data, headers } = this.answer(request, url, body.length > 0 ? JSON.parse(body.toString()) : null);
        response.writeHead(request.method === "POST" ? 201 : 200, { ...json, ...headers }).end(JSON.stringify(data));
      } else {
        await this.serveGit(request, url, body, response);
      }
    } catch (error) {
      if (error.status === 0) return void response.destroy();
      if (!(error instanceof Refusal)) this.violations.push(String(error));
      response
        .writeHead(error.status ?? 400, { ...json, ...error.headers })
        .end(JSON.stringify({ message: error.message }));
    }
  }

  private answer({ method, headers }: IncomingMessage, url: URL, body: unknown) {
    const { operation, parameters, problem } = describeRequest(
      method,
      url.pathname.slice("/api/v3".length),
      url.searchParams,
      body,
    );
    this.requests.push(operation);
    if (problem) throw new Error(`${operation}: ${problem}`);
    if (performance.now() < this.limitedUntil) throw new Error(`${operation} came before retry-after had passed`);
    if (headers.authorization !== `token ${token}`) throw new Refusal(401, "Bad credentials");
    if (`${parameters.owner}/${parameters.repo}` !== "acme/shop") throw new Refusal(404, "Not Found");
    if (this.requests.length > 1000) throw new Error("more than 1,000 requests in an hour");
    if (method !== "GET") this.admitWrite();
    const fault = this.faultFor(operation);
    if (fault && !fault.applied) throw this.refusalFor(fault);
    const data = this.state[operation](parameters, body);
    if (fault) throw this.refusalFor(fault);
    return Array.isArray(data) ? pageOf(data, parameters, url) : { data, headers: {} };
  }

  /** 80 writes a minute, where waiting a second ends the minute. */
  private admitWrite() {
    if (this.readOnly) throw new Refusal(403, "Resource not accessible by integration");
    if (++this.writesThisMinute <= 80) return;
    this.writesThisMinute = 0;
    const message = "You have exceeded a secondary rate limit";
    throw this.refusalFor({ status: 403, message, headers: { "retry-after": "1" } });
  }

  private faultFor(operation: string): Fault | undefined {
    return this.faults.find((fault) => {
      if (!fault.operation.test(operation)) return false;
      fault.skip = (fault.skip ?? 0) - 1;
      return fault.skip < 0 && -fault.skip <= (fault.times ?? Infinity);
    });
  }

  private refusalFor({ status, message = "Server Error", headers }: Omit<Fault, "operation">): Refusal {
    this.limitedUntil = performance.now() + 990 * Number(headers?.["retry-after"] ?? 0);
    return new Refusal(status, message, headers);
  }

  private async serveGit(
    { method, headers, headersDistinct }: IncomingMessage,
    url: URL,
    body: Buffer,
    response: ServerResponse,
  ) {
    if (headersDistinct.authorization?.length > 1) throw new Error("two Authorization headers");
    if (headers.authorization !== `Basic ${basicCredentials}`)
      throw new Refusal(401, "", { "www-authenticate": "Basic" });
    const fault = this.faultFor("git");
    if (fault) throw this.refusalFor(fault);
    const backend = spawn("git", ["http-backend"], {
      env: {
        ...gitEnvironment,
        GIT_PROJECT_ROOT: this.origin.folder,
        GIT_HTTP_EXPORT_ALL: "1",
        GIT_PROTOCOL: String(headers["git-protocol"]),
        PATH_INFO: url.pathname.replace("/acme/shop", ""),
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: method,
        CONTENT_TYPE: headers["content-type"],
        HTTP_CONTENT_ENCODING: headers["content-encoding"],
      },
      stdio: [method === "POST" ? "pipe" : "ignore", "pipe", "ignore"],
    });
    // It may answer and end before it has read everything.
    backend.stdin?.on("error", () => undefined).end(body);
    const output = await buffer(backend.stdout);
    const end = output.indexOf("\r\n\r\n");
    const fields = Object.fromEntries(
      output
        .subarray(0, end)
        .toString()
        .split("\r\n")
        .map((line) => line.split(": ")),
    );
    response.writeHead(parseInt(fields.Status ?? "200"), fields).end(output.subarray(end + 4));
  }
}

function pageOf(items: unknown[], { page = 1, per_page = 30 }, url: URL) {
  const size = Math.min(per_page, 100);
  url.searchParams.set("page", String(page + 1));
  const headers = page * size < items.length ? { link: `<${url.href}>; rel="next"` } : {};
  return { data: items.slice((page - 1) * size, page * size), headers };
}
