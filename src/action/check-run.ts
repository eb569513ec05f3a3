import { randomUUID } from "node:crypto";
import { type Annotation, titleOf } from "../report/annotation.js";
import { type Api, ApiError } from "./api.js";

const batchSize = 50;
/** 200 requests: a fifth of what all the workflows of a repository may make in an hour. */
export const mostAnnotations = 10_000;

export interface CheckRun {
  readonly name: string;
  readonly head: string;
  readonly failed: boolean;
  readonly title: string;
  readonly summary: string;
}

export interface Delivery {
  /** How many of the annotations, from the first, the check run is known to have. */
  readonly sent: number;
  /** How many more it may have. */
  readonly inDoubt: number;
  readonly failure: ApiError | null;
}

export async function publishCheckRun(api: Api, run: CheckRun, annotations: readonly Annotation[]): Promise<Delivery> {
  const total = Math.min(annotations.length, mostAnnotations);
  let id: number | null = null;
  for (let sent = 0; sent < total; sent += batchSize) {
    const batch = annotations.slice(sent, sent + batchSize);
    try {
      if (id === null) id = await create(api, run, batch);
      else await append(api, id, outputOf(run, batch), sent);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      return { sent, inDoubt: id === null ? 0 : batch.length, failure: error };
    }
  }
  return { sent: total, inDoubt: 0, failure: null };
}

/** It is complete from the start, so that an outage cannot leave it running for ever. */
function create(api: Api, run: CheckRun, batch: readonly Annotation[]): Promise<number> {
  const externalId = randomUUID();
  return api.write(
    async ({ checks }) => {
      const { data } = await checks.create({
        ...api.repository,
        name: run.name,
        head_sha: run.head,
        external_id: externalId,
        status: "completed",
        conclusion: run.failed ? "failure" : "neutral",
        output: outputOf(run, batch),
      });
      return data.id;
    },
    async () => {
      const { data } = await api.read(({ checks }) =>
        checks.listForRef({ ...api.repository, ref: run.head, check_name: run.name, filter: "all", per_page: 100 }),
      );
      return data.check_runs.find((made) => made.external_id === externalId)?.id ?? null;
    },
  );
}

async function append(api: Api, id: number, output: Output, countBefore: number): Promise<void> {
  const target = { ...api.repository, check_run_id: id };
  await api.write(
    ({ checks }) => checks.update({ ...target, output }),
    async () => {
      const reply = await api.read(({ checks }) => checks.get(target));
      return reply.data.output.annotations_count > countBefore ? reply : null;
    },
  );
}

interface Output {
  readonly title: string;
  readonly summary: string;
  readonly annotations: {
    readonly path: string;
    readonly start_line: number;
    readonly end_line: number;
    readonly annotation_level: "failure" | "warning";
    readonly title: string;
    readonly message: string;
  }[];
}

function outputOf({ title, summary }: CheckRun, batch: readonly Annotation[]): Output {
  const annotations = batch.map((annotation): Output["annotations"][number] => ({
    path: annotation.path,
    start_line: annotation.line,
    end_line: annotation.endLine,
    ...(annotation.columns && { start_column: annotation.columns.start, end_column: annotation.columns.end }),
    annotation_level: annotation.level === "error" ? "failure" : "warning",
    title: titleOf(annotation).slice(0, 255),
    // The limit is 64 KB, and a UTF-16 unit takes up to three bytes.
    message: annotation.message.slice(0, 20_000),
  }));
  return { title, summary, annotations };
}
