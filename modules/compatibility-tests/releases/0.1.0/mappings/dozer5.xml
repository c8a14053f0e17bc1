<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozer.sourceforge.net" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozer.sourceforge.net http://dozer.sourceforge.net/schema/beanmapping.xsd">
  <configuration>
    <date-format>dd/MM/yyyy</date-format>
    <variables>
      <variable name="home">GB</variable>
    </variables>
  </configuration>
  <mapping type="one-way">
    <class-a>shop.Mapping$Order</class-a>
    <class-b>shop.Mapping$Invoice</class-b>
    <field><a>id</a><b>number</b></field>
    <field custom-converter-id="default-value" custom-converter-param="${home}"><a>country</a><b>country</b></field>
    <field custom-converter-id="source-to-target-list" custom-converter-param="map-id:place"><a>home</a><b>places</b></field>
    <field custom-converter-id="constant" custom-converter-param="${shop.channel}"><a>this</a><b>channel</b></field>
    <field custom-converter-id="source-to-target-pre-defined" custom-converter-param="bean:head-office"><a>this</a><b>office</b></field>
    <field custom-converter-id="source-to-target-pre-defined" custom-converter-param="bean-copy:head-office"><a>this</a><b>depot</b></field>
    <field-exclude><a>note</a><b>note</b></field-exclude>
  </mapping>
</mappings>
