apiVersion: 1
providers:
  - name: Rerate
    type: file
    options:
      path: /etc/rerate
