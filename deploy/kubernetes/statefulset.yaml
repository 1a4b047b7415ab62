apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: rerate
spec:
  serviceName: rerate-peers
  replicas: 3
  # After a full stop the group waits for its members, so they must not wait for each other.
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: rerate
  template:
    metadata:
      labels:
        app.kubernetes.io/name: rerate
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/path: /prometheus
        prometheus.io/port: "8080"
    spec:
      # Otherwise the Service named rerate would set RERATE_PORT to tcp://ADDRESS:8080.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: rerate
      containers:
        - name: rerate
          image: rerate:0.1.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: rerate}
            - secretRef: {name: rerate}
          env:
            - name: RERATE_HOST
              value: 0.0.0.0
            # Static membership: a pod that restarts takes its own partitions back, with no rebalance.
            - name: RERATE_INSTANCE_ID
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            - name: RERATE_ADVERTISED_ADDRESS
              value: $(RERATE_INSTANCE_ID).rerate-peers:8080
          startupProbe:
            httpGet: {path: /health/liveness, port: http}
            periodSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /health/liveness, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/readiness, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 4Gi}
            limits: {memory: 4Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: state, mountPath: /var/lib/rerate}
            # RocksDB unpacks its native library here.
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 20Gi}
