global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: rerate
    metrics_path: /prometheus
    static_configs:
      - targets: ["rerate-1:8080", "rerate-2:8080"]
