# The standalone server: see docs/how-to/docker.md.
name: spate

x-spate: &spate
  build:
    context: ..
    dockerfile: docker/Dockerfile
    target: standalone
  restart: unless-stopped
  # Spate takes up to 20 s to stop.
  stop_grace_period: 30s
  mem_limit: ${SPATE_MEMORY:-2g}
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]

# With no value here, each is taken from the shell if it is set there.
x-settings: &settings
  SPATE_BASE_URL:
  SPATE_TOKEN:

x-replica: &replica
  <<: *spate
  profiles: [postgres]
  environment:
    <<: *settings
    SPATE_JOBS: jdbc:postgresql://postgres/spate?user=spate&password=${SPATE_DB_PASSWORD:-}
  depends_on:
    postgres:
      condition: service_healthy

services:
  spate:
    <<: *spate
    environment: *settings
    ports: ["127.0.0.1:8080:8080"]

  replica-1:
    <<: *replica
    ports: ["127.0.0.1:8081:8080"]

  replica-2:
    <<: *replica
    ports: ["127.0.0.1:8082:8080"]

  postgres:
    image: postgres:17
    profiles: [postgres]
    restart: unless-stopped
    environment:
      POSTGRES_DB: spate
      POSTGRES_USER: spate
      # Not marked as required, which would hold for every profile. PostgreSQL refuses an empty one.
      POSTGRES_PASSWORD: ${SPATE_DB_PASSWORD:-}
    volumes: ["jobs:/var/lib/postgresql/data"]
    healthcheck:
      # By TCP, because the server that sets the database up listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, spate]
      interval: 5s
      retries: 12

volumes:
  data:
  jobs:
