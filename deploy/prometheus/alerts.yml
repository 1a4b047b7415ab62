# For one deployment, scraped under the job name "rerate".
groups:
  - name: rerate
    rules:
      - alert: RerateNotBilling
        expr: absent(rerate_ready{job="rerate"} == 1)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No instance is ready. Facts wait in Kafka, and nothing is billed.

      - alert: RerateStreamsDied
        expr: rerate_live{job="rerate"} == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The streams of {{ $labels.instance }} have died. Its log says why.

      - alert: RerateInstanceNotReady
        expr: up{job="rerate"} == 0 or rerate_ready{job="rerate"} == 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} is down, or is still restoring its state."

      - alert: RerateFallingBehind
        expr: max(rerate_lag_records{job="rerate"}) > 10000 and max(deriv(rerate_lag_records{job="rerate"}[5m])) >= 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Over 10,000 records are waiting, and the backlog is not shrinking.

      - alert: RerateSlowToBill
        expr: histogram_quantile(0.99, sum by (le) (rate(rerate_fact_to_event_seconds_bucket{job="rerate"}[5m]))) > 30
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: One change in a hundred takes over 30 seconds from its fact.

      - alert: RerateRejectingFacts
        expr: sum(increase(rerate_rejects_total{job="rerate"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Facts were rejected and changed nothing. The rejects topic has each with its reason.

      - alert: RerateRegistrationsUnrated
        expr: sum(increase(rerate_unrated_total{job="rerate", type="registration"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: The book cannot rate some registrations, which are not billed. The unrated topic says why.

      - alert: RerateRepricingStuck
        expr: rerate_repricing{job="rerate"} == 1 and changes(rerate_repricing_progress{job="rerate"}[10m]) == 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Repricing on a new book has stopped moving, as {{ $labels.instance }} sees it.

      - alert: RerateBooksDiffer
        expr: max(rerate_book_publication{job="rerate"}) != min(rerate_book_publication{job="rerate"})
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: An instance has not read the latest book, and its partitions wait for it.
