<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozer.sourceforge.net" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://dozer.sourceforge.net http://dozer.sourceforge.net/schema/beanmapping.xsd">
  <mapping>
    <class-a>shop.Order</class-a>
    <class-b bean-factory="invoices">shop.Invoice</class-b>
    <field><a>id</a><b>number</b></field>
    <field custom-converter-id="cents"><a>cents</a><b>total</b></field>
  </mapping>
</mappings>
