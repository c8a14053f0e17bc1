levelled:
  logger:
    shop.AuditTrail: all
  mapper:
    files: classpath*:mappings/*.xml

logging:
  level:
    root: warn
    shop: debug
  pattern:
    console: "%level %logger - %message%n"

spring:
  main:
    banner-mode: "off"
    log-startup-info: false
