# Two instances on one broker, to try a cluster on one machine. Every published port is on 127.0.0.1.
#   export RERATE_JWT_SECRET=$(openssl rand -hex 32)
#   docker compose --file deploy/compose.yaml up --build

x-rerate: &rerate
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  restart: unless-stopped
  mem_limit: 3g
  stop_grace_period: 60s
  depends_on:
    registry:
      condition: service_healthy
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/health/readiness"]
    interval: 5s
    start_period: 2m

x-settings: &settings
  RERATE_BOOTSTRAP_SERVERS: kafka:19092
  RERATE_REGISTRY: http://registry:8081
  RERATE_HOST: 0.0.0.0
  RERATE_JWT_SECRET: ${RERATE_JWT_SECRET:?set it to 32 or more random characters}

services:
  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: INSIDE://:19092,OUTSIDE://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,OUTSIDE://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,OUTSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: 1
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: 1
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "kafka:19092", --list]
      interval: 15s
      start_period: 1m

  registry:
    image: confluentinc/cp-schema-registry:8.0.0
    restart: unless-stopped
    ports: ["127.0.0.1:8081:8081"]
    depends_on:
      kafka:
        condition: service_healthy
    environment:
      SCHEMA_REGISTRY_HOST_NAME: registry
      SCHEMA_REGISTRY_LISTENERS: http://0.0.0.0:8081
      SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS: kafka:19092
      SCHEMA_REGISTRY_KAFKASTORE_TOPIC_REPLICATION_FACTOR: 1
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/8081"]
      interval: 5s
      start_period: 1m

  rerate-1:
    <<: *rerate
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["rerate-1:/var/lib/rerate"]
    environment:
      <<: *settings
      RERATE_INSTANCE_ID: rerate-1
      RERATE_ADVERTISED_ADDRESS: rerate-1:8080

  rerate-2:
    <<: *rerate
    ports: ["127.0.0.1:8082:8080"]
    volumes: ["rerate-2:/var/lib/rerate"]
    environment:
      <<: *settings
      RERATE_INSTANCE_ID: rerate-2
      RERATE_ADVERTISED_ADDRESS: rerate-2:8080

  prometheus:
    image: prom/prometheus:v3.5.0
    ports: ["127.0.0.1:9090:9090"]
    volumes: ["./prometheus:/etc/prometheus:ro"]

  grafana:
    image: grafana/grafana:12.1.0
    ports: ["127.0.0.1:3000:3000"]
    depends_on: [prometheus]
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/rerate/dashboard.json
    volumes:
      - ./grafana/datasource.yaml:/etc/grafana/provisioning/datasources/rerate.yaml:ro
      - ./grafana/provider.yaml:/etc/grafana/provisioning/dashboards/rerate.yaml:ro
      - ./grafana/dashboard.json:/etc/rerate/dashboard.json:ro

volumes:
  kafka:
  rerate-1:
  rerate-2:
