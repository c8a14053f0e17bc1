<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozermapper.github.io/schema/bean-mapping http://dozermapper.github.io/schema/bean-mapping.xsd">

  <mapping type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.Sources$Order</class-a>
    <class-b>dev.levelled.benchmarks.mapping.Targets$OrderDto</class-b>
    <field><a>id</a><b>number</b></field>
    <field relationship-type="non-cumulative"><a>lines</a><b>items</b></field>
  </mapping>
</mappings>
