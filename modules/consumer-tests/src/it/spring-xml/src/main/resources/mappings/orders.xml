<?xml version="1.0" encoding="UTF-8"?>
<mappings xmlns="http://dozermapper.github.io/schema/bean-mapping">
  <mapping type="one-way">
    <class-a>shop.App$Order</class-a>
    <class-b>shop.App$Invoice</class-b>
    <field><a>id</a><b>number</b></field>
    <field custom-converter-id="source-to-target-pre-defined" custom-converter-param="bean:head-office">
      <a>this</a><b>office</b>
    </field>
  </mapping>
</mappings>
