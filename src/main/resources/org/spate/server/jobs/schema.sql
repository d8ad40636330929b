-- The job store, format version 1, in SQL that both SQLite and PostgreSQL take.

CREATE TABLE spate_jobs (
  id TEXT PRIMARY KEY,
  owner TEXT NOT NULL,
  process TEXT NOT NULL,
  delivery TEXT NOT NULL,
  state TEXT NOT NULL,
  percent INTEGER NOT NULL,
  task TEXT NOT NULL,
  failure TEXT,
  attempts INTEGER NOT NULL,
  stored_bytes BIGINT NOT NULL,
  created_ms BIGINT NOT NULL,
  started_ms BIGINT,
  updated_ms BIGINT NOT NULL,
  -- Null until the job has finished.
  expires_ms BIGINT
);
CREATE INDEX spate_jobs_expiry ON spate_jobs (expires_ms, stored_bytes);
CREATE INDEX spate_jobs_owner ON spate_jobs (owner, created_ms);

-- A job's call, as JSON, at position -1, and its outputs from position 0.
CREATE TABLE spate_job_data (
  job_id TEXT NOT NULL REFERENCES spate_jobs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  bytes BYTEA NOT NULL,
  PRIMARY KEY (job_id, position)
);

-- The queue, with the columns that db-scheduler asks for.
CREATE TABLE spate_queue (
  task_name TEXT NOT NULL,
  task_instance TEXT NOT NULL,
  task_data BYTEA,
  execution_time TIMESTAMPTZ NOT NULL,
  picked BOOLEAN NOT NULL,
  picked_by TEXT,
  last_success TIMESTAMPTZ,
  last_failure TIMESTAMPTZ,
  consecutive_failures INTEGER,
  last_heartbeat TIMESTAMPTZ,
  version BIGINT NOT NULL,
  priority SMALLINT,
  PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX spate_queue_due ON spate_queue (execution_time);
