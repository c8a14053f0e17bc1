levelled:
  detail:
    info: ${shop.detail:medium}
  logger:
    shop.AuditTrail: all
    "[shop.Cart$Line]": none
  secret:
    names:
      - pin
      - authorization
  limit:
    all:
      elements: 3
---
spring.config.activate.on-profile: quiet
levelled.detail.info: none
