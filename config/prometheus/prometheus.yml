# Scrapes a run on this machine:
#   prometheus --config.file=config/prometheus/prometheus.yml --storage.tsdb.path=artifacts/prometheus --web.listen-address=127.0.0.1:9091
global:
  scrape_interval: 1s
  evaluation_interval: 1s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: jcc
    # For a run with a token:
    # authorization: { credentials_file: secret }
    static_configs:
      - targets: ["127.0.0.1:5170"]
