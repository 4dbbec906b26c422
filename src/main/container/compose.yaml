name: smart-supply-pro

services:
  service:
    build:
      context: ../../../target
      dockerfile: ../src/main/container/Containerfile
    restart: unless-stopped
    # Running requests get 30 seconds to finish.
    stop_grace_period: 1m
    depends_on:
      database:
        condition: service_healthy
    ports:
      - 127.0.0.1:8081:8081
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/stock
      SPRING_DATASOURCE_USERNAME: stock
      SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?choose a password for the database}
      # These come from your shell or from a .env file beside this one. Empty means the default.
      SSP_ADMIN_PASSWORD: ${SSP_ADMIN_PASSWORD:-}
      SSP_TIME_ZONE: ${SSP_TIME_ZONE:-}
      SSP_CURRENCY: ${SSP_CURRENCY:-}
    volumes:
      - backups:/data

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_DB: stock
      POSTGRES_USER: stock
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?choose a password for the database}
    healthcheck:
      # Over TCP, since the image's first start runs a passing server on the socket alone.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=stock", "--dbname=stock"]
      interval: 5s
      retries: 24
    volumes:
      - database:/var/lib/postgresql/data

volumes:
  backups:
  database:
