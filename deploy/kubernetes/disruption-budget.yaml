# With one standby, each partition's state is on two instances, so only one may be drained at a time.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: rerate
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: rerate
