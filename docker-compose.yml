# Fleetlife and PostgreSQL. docs/installation.md tells how to run them.
name: fleetlife

services:
  app:
    build:
      context: .
      dockerfile: src/main/docker/Dockerfile
    environment:
      FLEETLIFE_DB_URL: jdbc:postgresql://database:5432/fleetlife
      FLEETLIFE_DB_USER: fleetlife_app
      FLEETLIFE_DB_PASSWORD: ${FLEETLIFE_DB_PASSWORD:?choose one and put it in .env}
      FLEETLIFE_ADMIN_PASSWORD: ${FLEETLIFE_ADMIN_PASSWORD:-}
      FLEETLIFE_TRUSTED_PROXIES: ${FLEETLIFE_TRUSTED_PROXIES:-}
      FLEETLIFE_TIME_ZONE: ${FLEETLIFE_TIME_ZONE:-}
      FLEETLIFE_IDLE_MINUTES: ${FLEETLIFE_IDLE_MINUTES:-}
      FLEETLIFE_PUBLIC_URL: ${FLEETLIFE_PUBLIC_URL:-}
      FLEETLIFE_SMTP_HOST: ${FLEETLIFE_SMTP_HOST:-}
      FLEETLIFE_SMTP_PORT: ${FLEETLIFE_SMTP_PORT:-}
      FLEETLIFE_SMTP_SECURITY: ${FLEETLIFE_SMTP_SECURITY:-}
      FLEETLIFE_SMTP_TIMEOUT: ${FLEETLIFE_SMTP_TIMEOUT:-}
      FLEETLIFE_SMTP_USER: ${FLEETLIFE_SMTP_USER:-}
      FLEETLIFE_SMTP_PASSWORD: ${FLEETLIFE_SMTP_PASSWORD:-}
      FLEETLIFE_MAIL_FROM: ${FLEETLIFE_MAIL_FROM:-}
      FLEETLIFE_DIGEST_HOUR: ${FLEETLIFE_DIGEST_HOUR:-}
      FLEETLIFE_BACKUP_DIR: /backups
      JAVA_OPTS: ${JAVA_OPTS:--Xmx1g}
    ports:
      - ${FLEETLIFE_HOST:-127.0.0.1}:${FLEETLIFE_PORT:-8080}:8080
    volumes:
      - backups:/backups
    depends_on:
      app-user:
        condition: service_completed_successfully
    healthcheck:
      test: [CMD, ready]
      interval: 10s
      timeout: 10s
      start_period: 2m
    restart: unless-stopped
    stop_grace_period: 30s

  # Runs before each start, so that the application never signs in as the superuser.
  app-user:
    image: postgres:17
    command: [psql, --username=fleetlife, --set=ON_ERROR_STOP=1, --file=/app-user.sql]
    environment:
      FLEETLIFE_DB_PASSWORD: ${FLEETLIFE_DB_PASSWORD:?choose one and put it in .env}
    volumes:
      - ./src/main/docker/app-user.sql:/app-user.sql:ro,z
      - socket:/var/run/postgresql
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    environment:
      POSTGRES_DB: fleetlife
      POSTGRES_USER: fleetlife
      POSTGRES_PASSWORD: ${FLEETLIFE_DB_PASSWORD:?choose one and put it in .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C.UTF-8
    volumes:
      - database:/var/lib/postgresql/data
      - socket:/var/run/postgresql
    shm_size: 256m
    healthcheck:
      # Over TCP, because the server that creates the database answers on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=fleetlife]
      interval: 5s
      start_period: 1m
    restart: unless-stopped

volumes:
  database:
  backups:
  socket:
