import { setTimeout as sleep } from "node:timers/promises";
import { GitHub } from "@actions/github/lib/utils";
import { messageOf } from "../user-error.js";
import * as log from "./log.js";

type Rest = InstanceType<typeof GitHub>["rest"];

/** The pauses after a 5xx reply or a lost connection. */
const backoffSeconds = [1, 2, 4];
/** For all the rate limits of a run together. */
const patienceSeconds = 300;
const requestSeconds = 30;
const pageSize = 100;

/** A request that failed for good. */
export class ApiError extends Error {
  override readonly name = "ApiError";

  constructor(
    message: string,
    readonly kind: Failure["kind"],
  ) {
    super(message);
  }

  /** Why a write failed, for a person. */
  reason(permission: string): string {
    return this.kind === "forbidden"
      ? `the token lacks the permission "${permission}" (forks and Dependabot never have it)`
      : `GitHub's API failed (${this.message})`;
  }
}

/**
 * GitHub's REST API, with bounded retries. Octokit's plugins would leave all of this loop in place: `retry` resends a
 * write that may have been made, and each write here appends; `throttling` ignores a `retry-after` unless the message
 * says "secondary rate", and puts a second between any two writes.
 */
export class Api {
  private readonly rest: Rest;
  private waitedSeconds = 0;

  constructor(
    token: string | null,
    readonly repository: { readonly owner: string; readonly repo: string },
  ) {
    const octokit = new GitHub({ auth: token ?? undefined, userAgent: "javelint" });
    octokit.hook.before("request", (options) => {
      options.request = { ...options.request, signal: AbortSignal.timeout(requestSeconds * 1000) };
    });
    this.rest = octokit.rest;
  }

  read<Reply>(request: (rest: Rest) => Promise<Reply>): Promise<Reply> {
    return this.write(request, () => Promise.resolve(null));
  }

  /** After a failure that leaves it open whether the write was made, `recover` looks: null means that it was not. */
  async write<Reply>(request: (rest: Rest) => Promise<Reply>, recover: () => Promise<Reply | null>): Promise<Reply> {
    for (let attempt = 0; ; attempt++) {
      let failure: Failure;
      try {
        return await request(this.rest);
      } catch (error) {
        failure = failureOf(error);
      }
      const { kind, message, retryAfter = 0 } = failure;
      const backoff = backoffSeconds[attempt];
      const seconds = Math.max(backoff ?? 0, retryAfter);
      const lasting = kind === "forbidden" || kind === "refused";
      const again = !lasting && backoff !== undefined && this.waitedSeconds + retryAfter <= patienceSeconds;
      if (again) {
        log.info(`Trying again in ${seconds} s: ${message}`);
        this.waitedSeconds += retryAfter;
        await sleep(seconds * 1000);
      }
      const made = kind === "unknown outcome" ? await recover() : null;
      if (made !== null) return made;
      if (!again) throw new ApiError(message, kind);
    }
  }

  /** The items of a list, with each page asked for only when it is needed. */
  async *list<Item>(
    request: (rest: Rest, paging: { page: number; per_page: number }) => Promise<Page<Item>>,
  ): AsyncGenerator<Item> {
    for (let page = 1; ; page++) {
      const { data, headers } = await this.read((rest) => request(rest, { page, per_page: pageSize }));
      yield* data;
      if (headers.link?.includes('rel="next"') !== true) return;
    }
  }
}

interface Page<Item> {
  readonly data: readonly Item[];
  readonly headers: { readonly link?: string };
}

interface Failure {
  readonly kind: "forbidden" | "refused" | "rate limit" | "unknown outcome";
  readonly message: string;
  readonly retryAfter?: number;
}

interface HttpError extends Error {
  readonly response?: { readonly status: number; readonly headers: Readonly<Record<string, string | undefined>> };
}

function failureOf(error: unknown): Failure {
  const { response }: Partial<HttpError> = error instanceof Error ? error : {};
  // A proxy's error page can be long.
  const text = messageOf(error).replace(/\s+/g, " ").slice(0, 200);
  if (!response) return { kind: "unknown outcome", message: text };
  const { status, headers } = response;
  const message = `HTTP ${status}: ${text}`;
  const asked = Number(headers["retry-after"]) || undefined;
  if (status >= 500) return { kind: "unknown outcome", message, retryAfter: asked };
  const spent = headers["x-ratelimit-remaining"] === "0";
  if (status === 429 || (status === 403 && (spent || "retry-after" in headers || /rate limit/i.test(text)))) {
    const untilReset = Math.max(0, Math.ceil(Number(headers["x-ratelimit-reset"]) - Date.now() / 1000));
    const fallback = spent && !Number.isNaN(untilReset) ? untilReset : 60;
    return { kind: "rate limit", message, retryAfter: "retry-after" in headers ? asked : fallback };
  }
  return { kind: status === 403 ? "forbidden" : "refused", message };
}
