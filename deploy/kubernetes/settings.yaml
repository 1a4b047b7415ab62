# Every address here is an example. Passwords go in the Secret named rerate, as docs/deployment.md shows.
apiVersion: v1
kind: ConfigMap
metadata:
  name: rerate
data:
  RERATE_BOOTSTRAP_SERVERS: kafka.example.com:9093
  RERATE_REGISTRY: https://registry.example.com
  RERATE_CLIENT_SECURITY_PROTOCOL: SASL_SSL
  RERATE_CLIENT_SASL_MECHANISM: SCRAM-SHA-512
  RERATE_JWT_JWKS_URL: https://login.example.com/jwks.json
  RERATE_JWT_ISSUER: https://login.example.com
  RERATE_JWT_AUDIENCE: rerate
  RERATE_PARTITIONS: "12"
  RERATE_REPLICATION: "3"
  RERATE_STANDBYS: "1"
  RERATE_THREADS: "2"
