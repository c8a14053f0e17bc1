<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozer.sourceforge.net" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozer.sourceforge.net http://dozer.sourceforge.net/schema/beanmapping.xsd">
  <mapping map-id="brief" type="one-way" wildcard="false">
    <class-a>dev.levelled.snapshot.Shop$Order</class-a>
    <class-b>dev.levelled.snapshot.Shop$Invoice</class-b>
    <field><a>status</a><b>status</b></field>
  </mapping>
</mappings>
