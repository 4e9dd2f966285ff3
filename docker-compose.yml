# PostgreSQL, the migration and workers. See docs/operations.md.

x-poconf: &poconf
  build: .
  init: true
  environment:
    POCONF_DATABASE_URL: postgresql://poconf@postgres:5432/poconf
    # Apart from the URL, so that it may hold any character.
    PGPASSWORD: ${POCONF_PASSWORD:?Set POCONF_PASSWORD, for instance in .env}

services:
  postgres:
    image: postgres:18
    command: postgres -c shared_buffers=512MB -c work_mem=64MB -c max_wal_size=4GB
    environment:
      # setup.sql gives this to the plain role poconf, and takes it from the superuser.
      POSTGRES_PASSWORD: ${POCONF_PASSWORD:?Set POCONF_PASSWORD, for instance in .env}
    ports:
      - 127.0.0.1:${POCONF_PORT:-54320}:5432
    volumes:
      - data:/var/lib/postgresql
      - ./sql/server/setup.sql:/docker-entrypoint-initdb.d/setup.sql:ro
    shm_size: 1gb
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=poconf, --dbname=poconf]
      interval: 2s
      retries: 60
    restart: unless-stopped

  migrate:
    <<: *poconf
    command: [db, upgrade]
    depends_on:
      postgres:
        condition: service_healthy

  worker:
    <<: *poconf
    # One process a container, so that --scale sets the number of workers.
    command: [worker, --workers, "1"]
    depends_on:
      migrate:
        condition: service_completed_successfully
    restart: unless-stopped

volumes:
  data:
