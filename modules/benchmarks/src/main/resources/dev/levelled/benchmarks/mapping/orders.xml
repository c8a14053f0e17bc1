<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozermapper.github.io/schema/bean-mapping http://dozermapper.github.io/schema/bean-mapping.xsd">

  <mapping type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.Sources$Order</class-a>
    <class-b>dev.levelled.benchmarks.mapping.Targets$OrderDto</class-b>
    <field><a>id</a><b>number</b></field>
    <field><a>lines</a><b>items</b></field>
  </mapping>

  <mapping type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.Sources$Order</class-a>
    <class-b>dev.levelled.benchmarks.mapping.Targets$Shipment</class-b>
    <field><a>id</a><b>number</b></field>
    <field><a>lines</a><b>items</b></field>
    <field custom-converter-id="constant" custom-converter-param="WEB"><a>this</a><b>channel</b></field>
    <field custom-converter-id="source-to-target-pre-defined" custom-converter-param="bean:warehouse"><a>this</a><b>warehouse</b></field>
    <field custom-converter-id="source-to-target-list" custom-converter-param="map-id:recipient"><a>customer</a><b>recipients</b></field>
  </mapping>

  <mapping map-id="recipient" type="one-way">
    <class-a>dev.levelled.benchmarks.mapping.Sources$Customer</class-a>
    <class-b>dev.levelled.benchmarks.mapping.Targets$CustomerDto</class-b>
  </mapping>
</mappings>
