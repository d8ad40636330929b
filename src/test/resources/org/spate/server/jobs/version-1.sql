-- A job store as format version 1 wrote it. Never edit this: later releases must open it.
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
  expires_ms BIGINT
);
CREATE INDEX spate_jobs_expiry ON spate_jobs (expires_ms, stored_bytes);
CREATE INDEX spate_jobs_owner ON spate_jobs (owner, created_ms);
CREATE TABLE spate_job_data (
  job_id TEXT NOT NULL REFERENCES spate_jobs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  bytes BYTEA NOT NULL,
  PRIMARY KEY (job_id, position)
);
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
CREATE TABLE spate_format (version INTEGER NOT NULL);
INSERT INTO spate_format VALUES (1);

INSERT INTO spate_jobs VALUES ('done', 'o', 'spate:Echo',
  '{"outputs":[{"name":"echo","mimeType":"text/plain","byReference":false}],"raw":true,"lineage":false}',
  'SUCCESSFUL', 100, 'Process succeeded.', NULL, 1, 9, 1000, 2000, 3000, 99999999999999);
INSERT INTO spate_job_data VALUES ('done', 0, CAST('kept' AS BLOB));

INSERT INTO spate_jobs VALUES ('failed', 'o', 'spate:Echo',
  '{"outputs":[{"name":"echo","mimeType":"text/plain","byReference":false}],"raw":true,"lineage":false}',
  'FAILED', 0, 'No.', '{"code":"BAD_INPUT","input":"text","message":"No."}', 1, 9, 1000, 2000, 3000, 99999999999999);

-- Its server died while it ran.
INSERT INTO spate_jobs VALUES ('killed', 'o', 'spate:Regression',
  '{"outputs":[{"name":"result","mimeType":"application/json","byReference":false}],"raw":true,"lineage":false}',
  'RUNNING', 40, 'Working', NULL, 1, 9, 1000, 2000, 3000, NULL);
INSERT INTO spate_job_data VALUES ('killed', -1, CAST('{"process":"spate:Regression","inputs":{
  "values":{"kind":"text","text":"area_km2=25","complex":false},
  "equations":{"kind":"nested","output":null,"call":{"process":"spate:Echo","inputs":{
    "text":{"kind":"bytes","bytes":"VCxLLGFyZWFfa20yCjEwLDIsMC41"}}}}}}' AS BLOB));
INSERT INTO spate_queue VALUES ('job', 'killed', NULL, 1000, 1, 'dead', NULL, NULL, NULL, 3000, 2, NULL);

-- Three servers died while it ran.
INSERT INTO spate_jobs VALUES ('deadly', 'o', 'spate:Echo',
  '{"outputs":[{"name":"echo","mimeType":"text/plain","byReference":false}],"raw":true,"lineage":false}',
  'RUNNING', 0, 'Working', NULL, 3, 9, 1000, 2000, 3000, NULL);
INSERT INTO spate_queue VALUES ('job', 'deadly', NULL, 1000, 1, 'dead', NULL, NULL, NULL, 3000, 6, NULL);

-- Its server died before it was queued.
INSERT INTO spate_jobs VALUES ('unqueued', 'o', 'spate:CoverageStatistics',
  '{"outputs":[{"name":"result","mimeType":"text/csv","byReference":true}],"raw":false,"lineage":true}',
  'ACCEPTED', 0, 'Waiting', NULL, 0, 9, 1000, NULL, 1000, NULL);
INSERT INTO spate_job_data VALUES ('unqueued', -1, CAST('{"process":"spate:CoverageStatistics","inputs":{
  "prefix":{"kind":"remote","url":"file:a","body":null},
  "catchments":{"kind":"features","layer":"a","ids":["1"],"equalTo":{"b":"c"},"most":5},
  "coverage":{"kind":"raster","layer":"d","box":{"west":1,"south":2,"east":3,"north":4,"crs":null}}}}' AS BLOB));
