dozer:
  mapping-files: classpath:dozer-orders.xml
