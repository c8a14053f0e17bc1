<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozermapper.github.io/schema/bean-mapping https://dozermapper.github.io/schema/bean-mapping.xsd">

  <mapping type="one-way">
    <class-a>dev.levelled.sample.sequence.Result</class-a>
    <class-b>dev.levelled.sample.report.Report</class-b>
    <field><a>computation</a><b>title</b></field>
    <field><a>inputs</a><b>arguments</b></field>
    <field><a>value</a><b>answer</b></field>
    <field custom-converter-id="constant" custom-converter-param="EXACT">
      <a>this</a><b>precision</b>
    </field>
    <field custom-converter-id="source-to-target-pre-defined" custom-converter-param="bean:publisher">
      <a>this</a><b>publisher</b>
    </field>
    <field custom-converter-id="source-to-target-list" custom-converter-param="map-id:method">
      <a>algorithm</a><b>methods</b>
    </field>
  </mapping>

  <mapping map-id="method" type="one-way">
    <class-a>dev.levelled.sample.sequence.Algorithm</class-a>
    <class-b>dev.levelled.sample.report.Method</class-b>
    <field><a>name</a><b>title</b></field>
    <field><a>cost</a><b>complexity</b></field>
  </mapping>
</mappings>
