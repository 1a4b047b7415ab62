# For callers: it sends a request to any instance that is ready.
apiVersion: v1
kind: Service
metadata:
  name: rerate
spec:
  selector:
    app.kubernetes.io/name: rerate
  ports:
    - {name: http, port: 8080, targetPort: http}
---
# Gives each instance a name by which the others reach it, whether or not it is ready.
apiVersion: v1
kind: Service
metadata:
  name: rerate-peers
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    app.kubernetes.io/name: rerate
  ports:
    - {name: http, port: 8080, targetPort: http}
