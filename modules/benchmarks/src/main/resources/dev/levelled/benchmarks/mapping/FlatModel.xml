<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozermapper.github.io/schema/bean-mapping http://dozermapper.github.io/schema/bean-mapping.xsd">

  <mapping type="bi-directional">
    <class-a>dev.levelled.benchmarks.mapping.FlatModel$Product</class-a>
    <class-b>dev.levelled.benchmarks.mapping.FlatModel$ProductDto</class-b>
  </mapping>
</mappings>
